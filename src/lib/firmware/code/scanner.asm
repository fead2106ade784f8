; Reading a line of assembly: names and expressions. source_position is the next character.

QUOTE           EQU     27H

; Out:     A = the next character, which stays where it is
peek_source:
        PUSH    H
        LHLD    source_position
        MOV     A,M
        POP     H
        RET

; Passes over a character. Keeps the flags.
advance_source:
        PUSH    H
        LHLD    source_position
        INX     H
        SHLD    source_position
        POP     H
        RET

; Passes over the next character if it is the one in the byte that follows the CALL.
; Out:     Z if it was
; Changes: A
accept_inline:
        CALL    peek_source
        XTHL
        CMP     M
        INX     H
        XTHL
        RNZ
        JMP     advance_source

; Passes over spaces.
; Out:     Z if only a comment, or nothing, is left
; Changes: A
skip_spaces:
        CALL    accept_inline
        DB      SPACE
        JZ      skip_spaces
        CPI     ';'
        RZ
        CPI     EOS
        RET

; Errors:  line_error unless only a comment, or nothing, is left
; Changes: A
expect_line_end:
        CALL    skip_spaces
        RZ
        JMP     line_error

; Reads a name, which begins with a letter.
; Out:     token
; Errors:  line_error
; Changes: A
read_symbol:
        CALL    peek_source
        CALL    to_letter
        JC      line_error
        ; falls through

; Reads letters and digits, of which the first LABEL_WIDTH count.
; Out:     token, filled up with spaces
; Changes: A
read_token:
        PUSH    B
        PUSH    H
        LXI     H,token
        LXI     B,LABEL_WIDTH + 1
        MVI     A,SPACE
        CALL    fill_memory
        LXI     H,token
        MVI     B,LABEL_WIDTH
.next:  CALL    peek_source
        MOV     C,A
        CALL    to_letter
        CC      digit_value
        JC      .done
        CALL    advance_source
        MOV     A,B
        ORA     A
        JZ      .next
        MOV     M,C
        INX     H
        DCR     B
        JMP     .next
.done:  POP     H
        POP     B
        RET

; In:      HL = name, filled up with spaces, B = its width
; Out:     Z, and no CY, if it is token
; Changes: A, B
match_token:
        PUSH    D
        PUSH    H
        LXI     D,token
.next:  LDAX    D
        XRA     M
        ANI     ASCII_MASK
        JNZ     .done
        INX     D
        INX     H
        DCR     B
        JNZ     .next
        LDAX    D
        CPI     SPACE
.done:  POP     H
        POP     D
        RET

; In:      HL = a table whose entries begin with a name of MNEMONIC_WIDTH, DE = an entry's size
; Out:     HL = what follows the name in the entry for token; CY if there is none
; Changes: A, B
find_token:
        MOV     A,M
        CPI     END_OF_TABLE
        STC
        RZ
        MVI     B,MNEMONIC_WIDTH
        CALL    match_token
        JZ      .found
        DAD     D
        JMP     find_token
.found: MVI     A,MNEMONIC_WIDTH
        CALL    add_a_to_hl
        ORA     A
        RET

; Reads an expression that fits in a byte.
; Out:     A = value
; Errors:  line_error
; Changes: BC, DE, HL
read_byte_value:
        CALL    read_known_value
        MOV     A,H
        ORA     A
        JNZ     line_error
        MOV     A,L
        RET

; Reads an expression without a forward reference.
; Out:     HL = value
; Errors:  line_error
; Changes: A, BC, DE
read_known_value:
        XRA     A
        JMP     read_expression

; Reads terms that are joined by + and -. One that is added may be a label yet to be defined.
; In:      A = how many such labels are allowed, 0 or 1
; Out:     HL = value, awaited_label = the entry of that label or 0
; Errors:  line_error
; Changes: A, BC, DE
read_expression:
        STA     forwards_allowed
        LXI     H,0
        SHLD    awaited_label
        CALL    accept_inline
        DB      '-'
        JZ      .minus
.plus:  PUSH    H
        CALL    read_term
        POP     D
        DAD     D
.sign:  CALL    accept_inline
        DB      '+'
        JZ      .plus
        CALL    accept_inline
        DB      '-'
        RNZ
.minus: PUSH    H
        LDA     forwards_allowed
        PUSH    PSW
        XRA     A
        STA     forwards_allowed
        CALL    read_term
        POP     PSW
        STA     forwards_allowed
        XCHG
        POP     H
        CALL    subtract_de
        JMP     .sign

; Reads a hex number, a character in quotes or a label.
; Out:     HL = value, which is 0 for a label yet to be defined
; Errors:  line_error
; Changes: A, BC, DE
read_term:
        CALL    accept_inline
        DB      QUOTE
        JZ      .character
        CALL    to_letter
        JNC     .label
        CALL    digit_value
        JC      line_error
        LHLD    source_position
        XCHG
        MVI     B,HEX_BASE
        CALL    parse_digits
        XCHG
        SHLD    source_position
        XCHG
        CALL    accept_inline
        DB      'H'
        RET

.character:
        CALL    peek_source
        CPI     EOS
        JZ      line_error
        MOV     L,A
        MVI     H,0
        CALL    advance_source
        CALL    accept_inline
        DB      QUOTE
        RZ
        JMP     line_error

.label: CALL    read_token
        CALL    find_label
        CNC     is_undefined
        JNC     label_value
        LXI     H,forwards_allowed
        DCR     M
        JM      line_error
        CALL    enter_label
        SHLD    awaited_label
        LXI     H,0
        RET
