; BREAKPOINT. While a program runs, RST 4 stands in the place of each breakpoint's opcode.
;
; An entry is an address, or 0 if there is none, and the opcode that belongs there.

breakpoint_command:
        LXI     D,.show
        CALL    for_each_breakpoint
        LXI     H,breakpoints_on
        JMP     ask_switch

.show:  CALL    print_breakpoint_label
        CALL    load_hl
        CALL    print_address
        ORI     1                       ; not Z
        RET

; Asks for one address after the other, until CR ends one.
; Changes: A, B, DE, HL
ask_breakpoints:
        LXI     D,.ask
        JMP     for_each_breakpoint

.ask:   CALL    print_breakpoint_label
        CALL    edit_address
        CPI     CR
        RET

; In:      B = the breakpoint's number
; Changes: A
print_breakpoint_label:
        CALL    print_on_new_line
        DB      " BREAK-ADR", EOS
        MOV     A,B
        CALL    print_digit
        MVI     A,'='
        JMP     print_char

; In:      HL = address
; Out:     Z if breakpoints are on and one is there
; Changes: A, BC, DE
is_breakpoint:
        LDA     breakpoints_on
        CPI     SWITCH_ON
        RNZ
        SHLD    sought_address
        PUSH    H
        LXI     D,.compare
        CALL    for_each_breakpoint
        POP     H
        RET

.compare:
        CALL    open_breakpoint
        RC
        LHLD    sought_address
        JMP     compare_hl_de

; Changes: A, B, DE, HL
plant_breakpoints:
        LDA     breakpoints_on
        STA     breakpoints_planted
        ORA     A
        RZ
        LXI     D,.plant
        JMP     for_each_breakpoint

.plant: CALL    open_breakpoint
        RC
        LDAX    D
        MOV     M,A
        MVI     A,RST_4_OPCODE
        STAX    D
        RET

; Puts the opcodes back, except where RST 4 has gone: the program may have written there, or two
; breakpoints may share an address.
; Changes: A, B, DE, HL
remove_breakpoints:
        LXI     H,breakpoints_planted
        MOV     A,M
        ORA     A
        RZ
        MVI     M,0
        LXI     D,.remove
        JMP     for_each_breakpoint

.remove:
        CALL    open_breakpoint
        RC
        LDAX    D
        XRI     RST_4_OPCODE
        RNZ
        MOV     A,M
        STAX    D
        ORI     1                       ; not Z
        RET

; In:      HL = entry
; Out:     DE = its address, HL = the place of its opcode; never Z; CY if it is not in use
; Changes: A
open_breakpoint:
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     A,D
        ORA     E
        RNZ
        SUI     1
        RET

; Calls a routine for each entry, until it returns Z. The routine gets HL = entry and B = its
; number, and may change any register.
; In:      DE = routine
; Out:     Z if the routine has ended the walk
; Changes: A, B, HL
for_each_breakpoint:
        LXI     H,breakpoints
        MVI     B,1
.entry: PUSH    B
        PUSH    D
        PUSH    H
        CALL    call_de
        POP     H
        POP     D
        POP     B
        RZ
        MVI     A,BREAKPOINT_SIZE
        CALL    add_a_to_hl
        INR     B
        MVI     A,BREAKPOINT_COUNT
        CMP     B
        JNC     .entry
        RET
