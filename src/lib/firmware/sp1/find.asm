; FIND: every place in a range that holds a sequence of bytes.

PATTERN_COLUMN  EQU     15

find_bytes_command:
        CALL    ask_block
        CALL    ask_format
        PUSH    H
        PUSH    D
        CALL    ask_pattern
        MOV     C,E
        POP     D
        POP     H
        MOV     A,C
        ORA     A
        RZ
        CALL    new_line
.place: CALL    pattern_is_at
        JNZ     .next
        CALL    print_on_new_line
        DB      "GEFUNDEN BEI ADRESSE: ", EOS
        CALL    print_address
.next:  CALL    next_in_range
        JNZ     .place
        RET

; Reads a byte a line. Space asks for another, CR ends.
; In:      C = format
; Out:     search_pattern, E = its length
; Errors:  sp1_prompt, with a message, if it gets too long
; Changes: A, B, HL
ask_pattern:
        CALL    print_on_new_line
        DB      " ZEICHENFOLGE: ", EOS
        LXI     H,search_pattern
        MVI     E,0
.byte:  CALL    read_byte
        MOV     M,A
        MOV     A,B
        JZ      .empty
        INX     H
        INR     E
        CPI     CR
        RZ
        MOV     A,E
        CPI     PATTERN_CAPACITY
        JZ      .full
        CALL    new_line
        CALL    tab_inline
        DB      PATTERN_COLUMN
        JMP     .byte

.empty: CPI     CR
        JNZ     .byte
        RET

.full:  CALL    print_on_new_line
        DB      " ***", BEL, " BUFFER VOLL ***", EOS
        JMP     sp1_prompt

; In:      HL = address, DE = the range's last address, C = the length of search_pattern
; Out:     Z if the pattern is there, and all within the range
; Changes: A
pattern_is_at:
        PUSH    B
        PUSH    H
        MOV     A,C
        LXI     B,search_pattern
.byte:  STA     bytes_to_match
        LDAX    B
        CMP     M
        JNZ     .done
        LDA     bytes_to_match
        DCR     A
        JZ      .done
        INX     B
        CALL    next_in_range
        LDA     bytes_to_match
        DCR     A
        JC      .byte                   ; the range goes on; otherwise DCR has left not Z
.done:  POP     H
        POP     B
        RET
