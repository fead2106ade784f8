; The fixed addresses: the 8085's restarts and the entry points for programs.

        ORG     0000H                   ; reset key and RST 0
        JMP     reset
        ORG     0008H                   ; RST 1
        JMP     user_stop
        ORG     0010H
        JMP     rst_2_vector
        ORG     0018H
        JMP     rst_3_vector
        ORG     0020H                   ; RST 4
        JMP     breakpoint_stop
        ORG     0024H                   ; TRAP
        JMP     restart
        ORG     0028H
        JMP     rst_5_vector
        ORG     002CH
        JMP     rst_5_5_vector
        ORG     0030H
        JMP     rst_6_vector
        ORG     0034H
        JMP     rst_6_5_vector
        ORG     0038H                   ; RST 7, which is what empty memory holds
        JMP     abort_stop
        ORG     003CH
        JMP     rst_7_5_vector

        ORG     0040H
        JMP     prompt                  ; 0040
        JMP     read_key                ; 0043
        JMP     reset                   ; 0046 to 004F are not in use
        JMP     reset
        JMP     reset
        JMP     reset
        JMP     print_char              ; 0052
        JMP     print_inline_char       ; 0055
        JMP     print_hex               ; 0058
        JMP     print_address           ; 005B
        JMP     print_binary            ; 005E
        JMP     print_decimal           ; 0061
        JMP     print_formatted         ; 0064
        JMP     print_space             ; 0067
        JMP     print_text              ; 006A
        JMP     print_inline            ; 006D
        JMP     new_line                ; 0070
        JMP     print_on_new_line       ; 0073
        ASSERT  $ == 0073H + JMP_SIZE, "An entry point has moved."
