; The restarts by which a program comes back to the monitor with its registers saved.

user_stop:
        SHLD    saved_hl
        LXI     H,.report
        JMP     stop_program
.report:
        CALL    print_on_new_line
        DB      " *** USER ***", EOS
        JMP     prompt

abort_stop:
        SHLD    saved_hl
        LXI     H,report_abort
        JMP     stop_program

report_abort:
        CALL    print_on_new_line
        DB      " *** PROGRAMM ABORT ***", EOS
        JMP     prompt

breakpoint_stop:
        SHLD    saved_hl
        LXI     H,.report
        JMP     stop_program
.report:
        CALL    remove_breakpoints
        LHLD    saved_pc
        DCX     H
        CALL    is_breakpoint
        JNZ     .stray
        MOV     A,M
        CPI     RST_4_OPCODE            ; the program's own, under a breakpoint, would never be passed
        JZ      .stray
        SHLD    saved_pc
        JMP     report_breakpoint
.stray: CALL    print_on_new_line
        DB      " *** BREAKPOINT ERROR ***", EOS
        JMP     show_stopped_program

report_breakpoint:
        CALL    print_on_new_line
        DB      " *** BREAKPOINT ***", EOS
        ; falls through

show_stopped_program:
        CALL    start_paging
        CALL    print_register_header
        CALL    new_line
        CALL    print_registers
        CALL    print_next_instruction
        JMP     prompt

; In:      HL = where to go on once the registers are saved, the program's PC on the stack
stop_program:
        SHLD    after_saving
        POP     H
        SHLD    saved_pc
        JMP     save_registers
