; Forward references: the words that wait for a label to be defined.
;
; An entry is the address of the label's entry, or 0 if it is free, and the address of the word.
; Meanwhile the word holds the offset that is to be added to the label.

; Walks through the references to a label.
; In:      DE = label, or 0 for the free entries; HL = entry, or BEFORE_REFERENCES to begin
; Out:     HL = the next such entry; CY if there is none
; Changes: A
next_reference_to:
        CALL    next_reference
        RC
        PUSH    H
        CALL    load_hl
        CALL    compare_hl_de
        POP     H
        JNZ     next_reference_to
        RET
BEFORE_REFERENCES EQU     references - REFERENCE_SIZE

; The same through all entries.
next_reference:
        MVI     A,REFERENCE_SIZE
        CALL    add_a_to_hl
        PUSH    D
        LXI     D,references_end
        CALL    compare_hl_de
        POP     D
        CMC
        RET

; In:      HL = entry
; Out:     HL = the address of its word
; Changes: A
reference_place:
        INX     H
        INX     H
        JMP     load_hl

; In:      DE = label, BC = the address of the word
; Errors:  line_error if the table is full
; Changes: A, HL
add_reference:
        PUSH    D
        LXI     D,0
        LXI     H,BEFORE_REFERENCES
        CALL    next_reference_to
        POP     D
        JC      .full
        CALL    store_de
        MOV     M,C
        INX     H
        MOV     M,B
        RET

.full:  CALL    print_on_new_line
        DB      "ZU VIELE VORWAERTS LABELS ", EOS
        JMP     line_error

; Adds a label's value to each word that waits for it.
; In:      DE = label, BC = value
; Changes: A, HL
resolve_references:
        LXI     H,BEFORE_REFERENCES
.entry: CALL    next_reference_to
        RC
        PUSH    H
        CALL    reference_place
        MOV     A,M
        ADD     C
        MOV     M,A
        INX     H
        MOV     A,M
        ADC     B
        MOV     M,A
        POP     H
        CALL    free_reference
        JMP     .entry

; Forgets a reference whose word is being overwritten, so that it cannot damage the new code.
; In:      DE = address of either byte of the word
; Changes: A, HL
drop_references_at:
        PUSH    B
        LXI     H,references
        MVI     B,REFERENCE_CAPACITY
.entry: CALL    is_free_reference
        CNZ     .check
        MVI     A,REFERENCE_SIZE
        CALL    add_a_to_hl
        DCR     B
        JNZ     .entry
        POP     B
        RET

.check: PUSH    H
        CALL    reference_place
        CALL    compare_hl_de
        INX     H
        CNZ     compare_hl_de
        POP     H
        RNZ
        ; falls through

; In:      HL = entry
free_reference:
        MVI     M,0
        INX     H
        MVI     M,0
        DCX     H
        RET

; In:      HL = entry
; Out:     Z if it is free
; Changes: A
is_free_reference:
        MOV     A,M
        INX     H
        ORA     M
        DCX     H
        RET
