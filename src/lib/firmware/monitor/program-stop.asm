; The restarts by which a program comes back to the monitor with its registers saved.

user_stop:
        SHLD    saved_hl
        LXI     H,.text
        JMP     stop_program
.text:  DB      " *** USER ***", EOS

breakpoint_stop:
        SHLD    saved_hl
        LXI     H,.text
        JMP     stop_program
.text:  DB      " *** BREAKPOINT ERROR ***", EOS

abort_stop:
        SHLD    saved_hl
        LXI     H,.text
        JMP     stop_program
.text:  DB      " *** PROGRAMM ABORT ***", EOS

; Saves the other registers, prints the text and goes to the prompt. It calls nothing until it
; has a stack of its own, since a program that has crashed may have left SP anywhere.
; In:      HL = text, the program's PC on the stack
stop_program:
        SHLD    stop_text
        POP     H
        SHLD    saved_pc
        PUSH    PSW
        RIM
        DI
        STA     saved_rim
        LXI     H,2                     ; for the PSW just pushed
        DAD     SP
        SHLD    saved_sp
        POP     PSW

        LXI     SP,saved_de + 2
        PUSH    D
        PUSH    B
        PUSH    PSW
        ASSERT  saved_bc == saved_de - 2 AND saved_psw == saved_bc - 2

        LXI     SP,system_stack
        CALL    new_line
        LHLD    stop_text
        CALL    print_text
        JMP     prompt
