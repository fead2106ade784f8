; GO, NEXT INSTRUCTION and TRACE INTERVAL.

STEP_DIGITS     EQU     2

go_command:
        LXI     H,saved_pc
        CALL    ask_start
        LDA     breakpoints_on
        ORA     A
        CNZ     ask_breakpoints
        LDA     trace_on
        ORA     A
        JNZ     trace_program
        CALL    new_line
        LHLD    saved_pc
        CALL    is_breakpoint
        JNZ     .run
        CALL    step_program            ; to get off the breakpoint
.run:   CALL    plant_breakpoints
        JMP     resume_program

next_command:
        LXI     H,saved_pc
        CALL    ask_start
        CALL    print_on_new_line
        DB      " STEPS     =", EOS
        LDA     step_count
        LXI     B,STEP_DIGITS << 8 | FORMAT_DECIMAL
        CALL    show_default
        CALL    read_short_byte
        STA     step_count
        ORA     A
        RZ
        MOV     B,A
        CALL    print_register_header
.step:  PUSH    B
        CALL    show_step
        POP     B
        DCR     B
        JNZ     .step
        JMP     print_next_instruction

trace_command:
        LXI     H,trace_on
        CALL    ask_switch
        RZ
        LXI     H,trace_range
        JMP     ask_range

; Steps through the program until it ends, and shows the steps in trace_range. Does not return.
trace_program:
        CALL    print_register_header
.outside:
        CALL    pc_is_traced
        JNC     .inside
.unseen:
        CALL    step_program
        CALL    .check_breakpoint
        JMP     .outside

.inside:
        CALL    show_step
        CALL    .check_breakpoint
        CALL    pc_is_traced
        JNC     .inside
        CALL    print_next_instruction
        JMP     .unseen

.check_breakpoint:
        LHLD    saved_pc
        CALL    is_breakpoint
        RNZ
        JMP     report_breakpoint

; Out:     CY unless saved_pc is in trace_range
; Changes: A, DE, HL
pc_is_traced:
        LHLD    saved_pc
        XCHG
        LXI     H,trace_range
        JMP     range_holds

; Carries out an instruction, and prints it with the registers that it leaves.
; Errors:  as step_program
; Changes: A, BC, DE, HL
show_step:
        CALL    print_next_instruction
        CALL    step_program
        JMP     print_registers
