; One instruction at a time, in software, so that it works in ROM too.
;
; An ordinary instruction is copied to the launch pad and run there. One that may branch is
; carried out on the saved registers instead.

RESTART_BITS    EQU     00111000B       ; of the opcode; they are also the address
UNCONDITIONAL   EQU     00000001B
CONDITION_FLAG  EQU     00110000B
CONDITION_SENSE EQU     00001000B       ; set if the flag must be

; The terminal line is timed by counting T-states, so these run at full speed, as one step.
timed_routines:
        DW      serial_send, serial_receive, END_OF_LIST

; Here a program has ended. What follows uses the monitor's own stack, and is not stepped.
program_exits:
        DW      0000H, 0008H, 0020H, 0038H, 0040H, reset, prompt, END_OF_LIST

END_OF_LIST     EQU     0FFFFH

; Carries out the instruction at saved_pc.
; Errors:  the prompt, if the program ends or the instruction cannot be stepped
; Changes: A, BC, DE, HL
step_program:
        CALL    .step
        LXI     H,program_exits
        CALL    pc_is_listed
        RNZ
        JMP     resume_program

.step:  LXI     H,timed_routines
        CALL    pc_is_listed
        JZ      .timed
        CALL    clear_launch_pad
        LHLD    saved_pc
        CALL    instruction_kind
        CPI     HALTS
        JZ      .halt
        PUSH    PSW
        ANI     LENGTH_MASK
        MOV     C,A
        MVI     B,0
        XCHG
        LXI     H,pad_instruction
        CALL    copy_memory
        XCHG
        SHLD    saved_pc
        POP     PSW
        CPI     FIRST_BRANCH
        JC      run_launch_pad
        CALL    follow_branch
        CALL    clear_launch_pad
        JMP     run_launch_pad          ; which lets in an interrupt that is waiting

.timed: MVI     A,CALL_OPCODE
        CALL    aim_launch_pad
        CALL    run_launch_pad
        JMP     pop_program_pc

.halt:  CALL    print_on_new_line
        DB      " *** HALT ODER ILLEGALER OPCODE ***", EOS
        JMP     prompt

; Changes: HL
clear_launch_pad:
        LXI     H,NOP_OPCODE << 8 | NOP_OPCODE
        SHLD    pad_instruction
        SHLD    pad_instruction + 1
        RET

; In:      pad_instruction = a branch, A = its kind, saved_pc = the address after it
; Changes: A, BC, DE, HL
follow_branch:
        MOV     B,A
        LDA     pad_instruction
        MOV     C,A
        CALL    branch_is_taken
        RZ
        MOV     A,B
        CPI     BACK
        JZ      pop_program_pc
        LHLD    saved_hl
        CPI     TOHL
        JZ      .jump
        LHLD    pad_instruction + 1
        CPI     JUMP
        JZ      .jump
        CPI     SUBR
        JZ      .call
        MOV     A,C
        ANI     RESTART_BITS
        MOV     L,A
        MVI     H,0
.call:  PUSH    H
        LHLD    saved_pc
        XCHG
        LHLD    saved_sp
        DCX     H
        DCX     H
        SHLD    saved_sp
        CALL    store_de
        POP     H
.jump:  SHLD    saved_pc
        RET

; Changes: A, HL
pop_program_pc:
        LHLD    saved_sp
        PUSH    H
        CALL    load_hl
        SHLD    saved_pc
        POP     H
        INX     H
        INX     H
        SHLD    saved_sp
        RET

; In:      C = the opcode of a branch
; Out:     Z if the saved flags do not let it branch
; Changes: A, HL
branch_is_taken:
        MOV     A,C
        ANI     UNCONDITIONAL
        RNZ
        MOV     A,C
        ANI     CONDITION_FLAG
        RRC
        RRC
        RRC
        RRC
        LXI     H,.flags
        CALL    add_a_to_hl
        MOV     A,C
        ANI     CONDITION_SENSE
        LDA     saved_psw
        JNZ     .test
        CMA
.test:  ANA     M
        RET
.flags: DB      ZERO_FLAG, CARRY_FLAG, PARITY_FLAG, SIGN_FLAG

; In:      HL = addresses in the monitor, and END_OF_LIST
; Out:     Z if saved_pc is among them
; Changes: A, DE, HL
pc_is_listed:
        XCHG
        LHLD    saved_pc
        MVI     A,HIGH (SP1_ROM - 1)
        CMP     H
        RC
.entry: XCHG
        PUSH    H
        CALL    load_hl
        CALL    compare_hl_de
        MOV     A,H
        POP     H
        RZ
        INX     H
        INX     H
        XCHG
        CPI     HIGH END_OF_LIST
        JNZ     .entry
        ORA     A                       ; not Z
        RET
