; The KMD > prompt and its commands. A command may change any register, and ends with RET.

monitor_commands:
        DB      "F", EOS                ; FLOPPY, which is neither listed nor completed
        DW      mini_dos
.listed:
        DB      "HELP", EOS
        DW      help_command
        DB      END_OF_TABLE

; Drops whatever was going on and reads commands. Does not return.
prompt:
        DI
        LXI     SP,system_stack
        CALL    print_on_new_line
        DB      LF, EOS
.ask:   CALL    print_inline            ; the spaces wipe an earlier attempt
        DB      CR, "       ", CR, "KMD > ", EOS
        MVI     B,1
        LXI     D,letter_filter
        CALL    read_field
        LDA     field
        CPI     EOS
        JZ      prompt

        LXI     H,monitor_commands
        CALL    complete_command
        JC      .unknown
        CALL    call_hl
        JMP     prompt

.unknown:
        CALL    ring_bell
        JMP     .ask

help_command:
        LXI     H,monitor_commands.listed
        JMP     list_commands
