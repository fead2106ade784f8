; The length of each instruction, and what it does to the program counter.

LENGTH_MASK     EQU     03H
LONGEST_INSTRUCTION EQU     3

OP1             EQU     1               ; goes on to the next instruction
OP2             EQU     2
OP3             EQU     3
FIRST_BRANCH    EQU     10H
JUMP            EQU     10H + 3
SUBR            EQU     20H + 3         ; CALL
BACK            EQU     30H + 1         ; RET
RSTN            EQU     40H + 1
TOHL            EQU     50H + 1         ; PCHL
HALTS           EQU     60H + 1         ; HLT, and the opcodes that Intel leaves undefined

opcode_map:
        DB      OP1,   OP3,   OP1,   OP1,   OP1,   OP1,   OP2,   OP1    ; 00
        DB      HALTS, OP1,   OP1,   OP1,   OP1,   OP1,   OP2,   OP1    ; 08
        DB      HALTS, OP3,   OP1,   OP1,   OP1,   OP1,   OP2,   OP1    ; 10
        DB      HALTS, OP1,   OP1,   OP1,   OP1,   OP1,   OP2,   OP1    ; 18
        DB      OP1,   OP3,   OP3,   OP1,   OP1,   OP1,   OP2,   OP1    ; 20
        DB      HALTS, OP1,   OP3,   OP1,   OP1,   OP1,   OP2,   OP1    ; 28
        DB      OP1,   OP3,   OP3,   OP1,   OP1,   OP1,   OP2,   OP1    ; 30
        DB      HALTS, OP1,   OP3,   OP1,   OP1,   OP1,   OP2,   OP1    ; 38
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 40
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 48
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 50
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 58
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 60
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 68
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   HALTS, OP1    ; 70
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 78
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 80
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 88
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 90
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; 98
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; A0
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; A8
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; B0
        DB      OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1,   OP1    ; B8
        DB      BACK,  OP1,   JUMP,  JUMP,  SUBR,  OP1,   OP2,   RSTN   ; C0
        DB      BACK,  BACK,  JUMP,  HALTS, SUBR,  SUBR,  OP2,   RSTN   ; C8
        DB      BACK,  OP1,   JUMP,  OP2,   SUBR,  OP1,   OP2,   RSTN   ; D0
        DB      BACK,  HALTS, JUMP,  OP2,   SUBR,  HALTS, OP2,   RSTN   ; D8
        DB      BACK,  OP1,   JUMP,  OP1,   SUBR,  OP1,   OP2,   RSTN   ; E0
        DB      BACK,  TOHL,  JUMP,  OP1,   SUBR,  HALTS, OP2,   RSTN   ; E8
        DB      BACK,  OP1,   JUMP,  OP1,   SUBR,  OP1,   OP2,   RSTN   ; F0
        DB      BACK,  OP1,   JUMP,  OP1,   SUBR,  HALTS, OP2,   RSTN   ; F8

; In:      HL = instruction
; Out:     A = its entry in opcode_map
instruction_kind:
        PUSH    H
        MOV     A,M
        LXI     H,opcode_map
        CALL    add_a_to_hl
        MOV     A,M
        POP     H
        RET

; In:      HL = instruction
; Out:     A = its length
instruction_length:
        CALL    instruction_kind
        ANI     LENGTH_MASK
        RET

; In:      HL = instruction, DE = the last address of a range
; Out:     Z if the instruction reaches that address, or else HL = the next instruction
; Changes: A, B
skip_instruction:
        CALL    instruction_length
        MOV     B,A
.byte:  CALL    next_in_range
        RZ
        DCR     B
        JNZ     .byte
        INR     B                       ; not Z
        RET
