; The questions and displays that MINI-DOS's commands share.

; Asks for one letter, which DEL takes back and only CR confirms. Other keys are ignored.
; Out:     A = the letter, as a capital
; Changes: B
ask_letter:
        CALL    new_paragraph
        CALL    print_inline
        DB      "BITTE BUCHSTABE EINGEBEN: ", EOS
.letter:
        CALL    read_key
        CALL    to_letter
        JC      .letter
        CALL    print_char
        MOV     B,A
.confirm:
        CALL    read_key
        CPI     CR
        JZ      .done
        CPI     DEL
        JNZ     .confirm
        CALL    rub_out
        JMP     .letter
.done:  MOV     A,B
        RET

; Asks which drive to use. M does not return: it goes to the menu.
; Out:     drive_select, A = the drive's letter
; Changes: B, HL
ask_drive:
        CALL    new_paragraph
        CALL    print_inline
        DB      "A = LAUFWERK A", CR, LF
        DB      "B = LAUFWERK B", CR, LF
        DB      "M = MENUE", EOS
        CALL    ask_letter
        CPI     'M'
        JZ      dos_menu
        MVI     B,SELECT_A
        CPI     'A'
        JZ      .chosen
        MVI     B,SELECT_B
        CPI     'B'
        JZ      .chosen
        LXI     H,input_error.text
        CALL    show_error
        JMP     ask_drive

.chosen:
        LXI     H,drive_select
        MOV     M,B
        RET

; Waits until what is on the screen has been read.
; Changes: A
ask_for_space:
        CALL    print_on_new_line
        DB      "==> SPACE", EOS
        JMP     wait_for_space

; Starts the drive if need be, and a line of dashes that show_progress turns into plus signs.
; In:      B = number of dashes (not 0)
; Errors:  not ready
; Changes: A, B
start_progress:
        CALL    new_line
.dash:  CALL    disk_wake               ; a slow terminal would let the motor run out
        CALL    print_inline_char
        DB      '-'
        DCR     B
        JNZ     .dash
        CALL    print_inline_char
        DB      CR
        RET

show_progress:
        CALL    print_inline_char
        DB      '+'
        RET
