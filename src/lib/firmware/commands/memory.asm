; MEMORY and PRINT.

BYTES_PER_LINE  EQU     8

memory_command:
        LXI     H,memory_address
        CALL    ask_start
        CALL    ask_format
        ORI     STEP_KEYS
        MOV     C,A
.byte:  SHLD    memory_address
        CALL    new_line
        CALL    print_line_address
        CALL    print_space
        MOV     A,M
        CALL    edit_byte
        JZ      .move
        MOV     M,A
.move:  MOV     A,B
        CPI     CR
        RZ
        CPI     '-'
        JZ      .back
        INX     H
        JMP     .byte
.back:  CALL    print_char
        DCX     H
        JMP     .byte

print_command:
        LXI     H,print_range
        CALL    ask_start_and_stop
        JC      refuse_command
        CALL    ask_format
.line:  CALL    new_paged_line
        CALL    print_line_address
.byte:  CALL    print_space
        MOV     A,M
        CALL    print_formatted
        CALL    next_in_range
        RZ
        MOV     A,C
        CPI     FORMAT_BINARY
        JZ      .line
        MOV     A,L
        ANI     BYTES_PER_LINE - 1
        JZ      .line
        JMP     .byte

; Prints a space and an address.
; In:      HL = address
print_line_address:
        CALL    print_space
        JMP     print_address
