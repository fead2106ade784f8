; Switching between the monitor and the user's program.
;
; The program is entered through the launch pad in RAM, which holds EI or DI, one instruction and
; a jump back. Nothing here uses the program's stack: SP may point anywhere.

; Runs the program from saved_pc. Does not return.
resume_program:
        MVI     A,JMP_OPCODE
        CALL    aim_launch_pad
        JMP     launch

; In:      A = the opcode of a jump or call, which is to go to saved_pc
; Changes: HL
aim_launch_pad:
        STA     pad_instruction
        LHLD    saved_pc
        SHLD    pad_instruction + 1
        RET

; Runs pad_instruction with the program's registers. saved_pc stays as it is.
; Changes: A, BC, DE, HL
run_launch_pad:
        LXI     H,0
        DAD     SP
        SHLD    monitor_sp
        MVI     A,JMP_OPCODE
        STA     pad_exit
        LXI     H,.landed
        SHLD    pad_exit + 1
        JMP     launch

.landed:
        SHLD    saved_hl
        LXI     H,.saved
        SHLD    after_saving
        JMP     save_registers
.saved: LHLD    monitor_sp
        SPHL
        RET

; Loads the program's registers and interrupt masks, and jumps to the launch pad.
launch:
        LDA     saved_rim
        MOV     B,A
        ANI     ALL_MASKS
        ORI     MASK_ENABLE
        SIM
        MOV     A,B
        ANI     INTERRUPTS_ON
        MVI     A,DI_OPCODE
        JZ      .load
        MVI     A,EI_OPCODE
.load:  STA     launch_pad
        LXI     SP,saved_psw
        POP     PSW
        POP     B
        POP     D
        LHLD    saved_sp
        SPHL
        LHLD    saved_hl
        JMP     launch_pad

; Saves all but HL and PC, and goes on at after_saving with an empty system stack.
save_registers:
        MOV     H,A
        RIM
        DI
        STA     saved_rim
        MOV     A,H
        LXI     H,0
        JC      .carry
        DAD     SP                      ; clears CY
        JMP     .save
.carry: DAD     SP
        STC
.save:  SHLD    saved_sp
        LXI     SP,saved_de + 2
        PUSH    D
        PUSH    B
        PUSH    PSW
        ASSERT  saved_bc == saved_de - 2 AND saved_psw == saved_bc - 2
        LXI     SP,system_stack
        LHLD    after_saving
        PCHL
