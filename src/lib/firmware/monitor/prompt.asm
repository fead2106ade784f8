; The KMD > prompt and its commands. A command may change any register, and ends with RET.

monitor_commands:
        DB      "F", EOS                ; FLOPPY, which is neither listed nor completed
        DW      floppy_command
.listed:
        DB      "ASSEMBLER", EOS
        DW      assembler_command
        DB      "BREAKPOINT", EOS
        DW      breakpoint_command
        DB      "DISASSEMBLER", EOS
        DW      disassembler_command
        DB      "GO", EOS
        DW      go_command
        DB      "HELP", EOS
        DW      help_command
        DB      "IN", EOS
        DW      in_command
        DB      "LOAD TAPE", EOS
        DW      load_tape_command
        DB      "MEMORY", EOS
        DW      memory_command
        DB      "NEXT INSTRUCTION", EOS
        DW      next_command
        DB      "OUT", EOS
        DW      out_command
        DB      "PRINT", EOS
        DW      print_command
        DB      "REGISTER", EOS
        DW      register_command
        DB      "SAVE", EOS
        DW      save_tape_command
        DB      "TRACE INTERVAL", EOS
        DW      trace_command
        DB      END_OF_TABLE

; Rings the bell and goes to the prompt.
refuse_command:
        CALL    ring_bell
        ; falls through

; Drops whatever was going on and reads commands. Does not return.
prompt:
        DI
        LXI     SP,system_stack
        CALL    remove_breakpoints
        CALL    start_prompt
        CALL    print_inline
        DB      "KMD > ", EOS
.ask:   MVI     B,1
        LXI     D,letter_filter
        CALL    read_field
        LDA     field
        CPI     EOS
        JZ      sp1_command

        LXI     H,monitor_commands
        CALL    complete_command
        JC      .unknown
        CALL    call_hl
        JMP     prompt

.unknown:
        CALL    ring_bell
        CALL    clear_prompt
        CALL    print_inline
        DB      "KMD > ", EOS
        JMP     .ask

; Leaves an empty line, and has the next command start a new page.
; Changes: A
start_prompt:
        CALL    start_paging
        CALL    print_on_new_line
        DB      LF, EOS
        ; falls through

; Wipes a prompt and its letter.
clear_prompt:
        CALL    print_inline
        DB      CR, "       ", CR, EOS
        RET

help_command:
        LXI     H,monitor_commands.listed
        JMP     list_commands

floppy_command:
        LHLD    dos_signature
        CALL    require_rom
        JMP     mini_dos

sp1_command:
        LHLD    sp1_signature
        CALL    require_rom
        JMP     sp1_prompt

; In:      HL = the word found where a ROM has its signature
; Errors:  refuse_command if that ROM is not there
; Changes: A, DE
require_rom:
        LXI     D,ROM_SIGNATURE
        CALL    compare_hl_de
        RZ
        JMP     refuse_command
