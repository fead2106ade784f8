; Questions for addresses. Each starts a new line and shows a default, which an empty field keeps.
; The caller says where the default is kept, and the answer takes its place there.

ADDRESS_DIGITS  EQU     4

; A range is two words: its first address and its last.
RANGE_STOP      EQU     2
RANGE_SIZE      EQU     4

; Asks for a range until its start is not above its stop.
; In:      HL = where the range is kept
; Out:     HL = start, DE = stop
; Changes: A
ask_range:
        PUSH    H
        CALL    ask_start_and_stop
        JC      .again
        INX     SP                      ; drops the copy of HL
        INX     SP
        RET

.again: CALL    print_on_new_line
        DB      " ***", BEL, " START-ADR > STOP-ADR ***", EOS
        POP     H
        JMP     ask_range

; Asks for a range once.
; In:      HL = where the range is kept
; Out:     HL = start, DE = stop; CY if the start is above the stop
; Changes: A
ask_start_and_stop:
        PUSH    H
        CALL    ask_start
        XCHG
        POP     H
        INX     H
        INX     H
        CALL    ask_address
        DB      " STOP -ADR =", EOS
        CALL    compare_hl_de
        XCHG
        RET

; In:      HL = where the address is kept
; Out:     HL = address, A = the key that ended the field
ask_start:
        CALL    ask_address
        DB      " START-ADR =", EOS
        RET

; Asks with the label that follows the CALL.
; In:      HL = where the address is kept
; Out:     HL = address, A = the key that ended the field
ask_address:
        CALL    new_line
        XTHL
        CALL    print_text
        XTHL
        ; falls through

; The same where the cursor stands, without a label.
edit_address:
        PUSH    D
        PUSH    H
        CALL    load_hl
        CALL    print_address
        CALL    print_space
        CALL    read_address
        XCHG
        POP     H
        MOV     M,E
        INX     H
        MOV     M,D
        XCHG
        POP     D
        RET

; In:      HL = default, which is not shown
; Out:     HL = address, A = the key that ended the field; Z if the field was empty
read_address:
        PUSH    B
        PUSH    D
        PUSH    H
        MVI     B,ADDRESS_DIGITS
        LXI     D,hex_filter
        CALL    read_field
        POP     H
        INR     C
        DCR     C
        PUSH    PSW
        MVI     B,HEX_BASE
        CNZ     field_value
        POP     PSW
        POP     D
        POP     B
        RET
