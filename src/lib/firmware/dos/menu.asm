; MINI-DOS's menu.
;
; A command may change any register. It ends with RET, or from any depth by a jump to dos_menu or
; to one of the errors; the stack is then cut back and the drive let go.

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
        DB      "DIRECTORY", EOS
        DW      directory_command
        DB      "ERASE", EOS
        DW      erase_command
        DB      "FORMAT", EOS
        DW      format_command
        DB      "LOAD", EOS
        DW      load_command
        DB      "SAVE", EOS
        DW      save_command
        DB      "QUIT", EOS
        DW      quit_command
        DB      END_OF_TABLE

quit_command:
        LHLD    caller_stack
        SPHL
        RET
