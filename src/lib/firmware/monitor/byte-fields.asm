; Questions for a byte, in any format, and for a choice among letters.

FORMAT_MASK     EQU     03H
STEP_KEYS       EQU     80H             ; added to a format: + and - also end the field

; Shows a byte and reads another. An empty field keeps it.
; In:      A = default, C = format, perhaps with STEP_KEYS
; Out:     A = byte, B = the key that ended the field; Z if the field was empty
edit_byte:
        CALL    show_default
        ; falls through

; The same without showing the default.
read_byte:
        PUSH    PSW
        PUSH    H
        LXI     H,.digits
        MOV     A,C
        CALL    format_entry
        MOV     B,A
        POP     H
        POP     PSW
        JMP     read_short_byte
.digits:
        DB      1, 8, 3, 2

; The same in a field of B characters.
read_short_byte:
        PUSH    H
        PUSH    D
        PUSH    B
        PUSH    PSW
        MOV     A,C
        STA     field_format
        LXI     D,byte_filter
        CALL    read_field
        POP     H
        MOV     L,H                     ; the default
        MOV     H,A
        INR     C
        DCR     C
        PUSH    PSW
        CNZ     .typed
        POP     PSW
        MOV     A,L
        POP     B
        MOV     B,H
        POP     D
        POP     H
        RET

; Out: L = the field's value. Keeps H.
.typed: LDA     field
        MOV     L,A
        CALL    field_base
        RZ
        PUSH    H
        CALL    field_value
        POP     PSW
        MOV     H,A
        RET

; Prints a byte and a space.
; In:      A = byte, C = format, perhaps with STEP_KEYS
show_default:
        PUSH    B
        MOV     B,A
        MOV     A,C
        ANI     FORMAT_MASK
        MOV     C,A
        MOV     A,B
        CALL    print_formatted
        POP     B
        JMP     print_space

; The filter for field_format. It refuses a digit that would make the number too big for a byte.
byte_filter:
        CALL    is_end_key
        RZ
        PUSH    B
        PUSH    D
        PUSH    H
        MOV     C,A
        CALL    .check
        MOV     A,C
        POP     H
        POP     D
        POP     B
        RC
        ORA     A                       ; neither Z nor CY
        RET

; In: C = key, HL = its place in the field. Out: C = character; CY if it is wrong
.check: CALL    field_base
        MOV     A,C
        JZ      .ascii
        CALL    to_letter
        MOV     C,A
        CALL    digit_value
        RC
        CMP     B
        CMC
        RC
        MOV     M,C
        INX     H
        MVI     M,EOS
        CALL    field_value
        XRA     A
        CMP     H
        RET
.ascii: CPI     SPACE
        RET

; In:      A = key
; Out:     Z if it ends a field in field_format
is_end_key:
        CPI     CR
        RZ
        CPI     SPACE
        RZ
        PUSH    H
        LXI     H,field_format
        INR     M
        DCR     M
        POP     H
        JM      .steps
        CPI     CR                      ; not Z
        RET
.steps: CPI     '+'
        RZ
        CPI     '-'
        RET

; Out:     B = the base of field_format; Z for ASCII, which has none
; Changes: A
field_base:
        PUSH    H
        LXI     H,.bases
        LDA     field_format
        CALL    format_entry
        POP     H
        MOV     B,A
        ORA     A
        RET
.bases: DB      0, BINARY_BASE, DECIMAL_BASE, HEX_BASE

; In:      A = format, perhaps with STEP_KEYS, HL = a table with a byte for each format
; Out:     A = that byte
; Changes: HL
format_entry:
        ANI     FORMAT_MASK
        CALL    add_a_to_hl
        MOV     A,M
        RET

; Asks for the format that all commands share.
; Out:     A, C = format
ask_format:
        PUSH    D
        PUSH    H
        CALL    print_on_new_line
        DB      " FORMAT    =", EOS
        LXI     H,data_format
        LXI     D,.letters
        CALL    edit_choice
        MOV     C,A
        POP     H
        POP     D
        RET
.letters:
        DB      "ABDH", EOS

; In:      HL = where the switch is kept: 0 is off, 1 is on
; Out:     Z if it is off
; Changes: A, BC, DE
ask_switch:
        CALL    print_on_new_line
        DB      " EIN/AUS  =", EOS
        LXI     D,.letters
        CALL    edit_choice
        ORA     A
        RET
.letters:
        DB      "AE", EOS

; Shows the letter of a choice and reads another, until it is one of those offered.
; In:      DE = the letters and an EOS, HL = where the choice is kept, as an index into them
; Out:     A = choice
; Changes: BC
edit_choice:
        PUSH    H
        MOV     L,M
        MVI     H,0
        DAD     D
        MOV     A,M
        CALL    print_char
        CALL    print_space
.ask:   PUSH    D
        MVI     B,1
        LXI     D,letter_filter
        CALL    read_field
        POP     D
        LDA     field
        CPI     EOS
        JZ      .done
        MOV     H,D
        MOV     L,E
        MOV     B,A
        MVI     C,0
.letter:
        MOV     A,M
        CMP     B
        JZ      .chosen
        INX     H
        INR     C
        CPI     EOS
        JNZ     .letter
        CALL    ring_bell
        CALL    rub_out
        JMP     .ask

.chosen:
        POP     H
        MOV     M,C
        PUSH    H
.done:  POP     H
        MOV     A,M
        RET
