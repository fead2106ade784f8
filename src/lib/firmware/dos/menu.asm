; MINI-DOS's entry and its menu.
;
; A command may change any register. It ends with RET, or from any depth by a jump to dos_menu or
; to one of the errors; the stack is then cut back and the drive let go.

; Runs MINI-DOS until QUIT. It leaves interrupts disabled and RST 5.5 pointing into its driver.
; Changes: A, BC, DE, HL
mini_dos:
        LXI     H,0
        DAD     SP
        SHLD    caller_stack
        CALL    fdc_install
        CALL    clear_screen
        CALL    new_paragraph
        CALL    print_inline
        DB      "BFZ-MINI-DOS", EOS
        CALL    print_origin
        ; falls through

dos_menu:
        LHLD    caller_stack
        SPHL
        CALL    disk_release
        LXI     H,dos_menu
        SHLD    after_error

        CALL    new_paragraph
        CALL    print_inline
        DB      "MENUE:", CR, LF, EOS
        LXI     H,dos_commands
        CALL    list_commands
        CALL    ask_letter
        LXI     H,dos_commands
        CALL    complete_command
        JC      input_error
        CALL    call_hl
        JMP     dos_menu

dos_commands:
        DB      "FORMAT", EOS
        DW      format_command
        DB      "QUIT", EOS
        DW      quit_command
        DB      END_OF_TABLE

quit_command:
        LHLD    caller_stack
        SPHL
        RET
