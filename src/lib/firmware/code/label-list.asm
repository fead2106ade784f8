; The list of labels that END prints.

; Lists the labels by the alphabet, if any is still waited for.
; Changes: A, BC, DE, HL
list_labels:
        LXI     H,BEFORE_REFERENCES
.open:  CALL    next_reference
        RC
        CALL    is_free_reference
        JZ      .open

        LXI     B,.before_all
.label: CALL    label_after
        RC
        CALL    list_label
        JMP     .label
.before_all:
        DB      SPACE

; In:      BC = label
; Out:     BC = the one that follows it in the alphabet; CY if there is none
; Changes: A, DE, HL
label_after:
        LXI     D,.after_all
        LXI     H,BEFORE_LABELS
.entry: CALL    next_label
        JZ      .done
        CALL    compare_names
        JNC     .entry                  ; not before the best so far
        PUSH    D
        MOV     D,B
        MOV     E,C
        XCHG
        CALL    compare_names
        XCHG
        POP     D
        JNC     .entry                  ; listed already
        MOV     D,H
        MOV     E,L
        JMP     .entry

.done:  MOV     B,D
        MOV     C,E
        LDAX    D
        CPI     DEL
        STC
        RZ
        CMC
        RET
.after_all:
        DB      DEL

; In:      HL, DE = labels
; Out:     CY if the name at HL comes before that at DE
; Changes: A
compare_names:
        PUSH    B
        PUSH    D
        PUSH    H
        MVI     B,LABEL_WIDTH
.next:  LDAX    D
        ANI     ASCII_MASK
        MOV     C,A
        MOV     A,M
        ANI     ASCII_MASK
        CMP     C
        JNZ     .done
        INX     D
        INX     H
        DCR     B
        JNZ     .next
.done:  POP     H
        POP     D
        POP     B
        RET

; Prints a label with its value, or with a star and each address that waits for it.
; In:      BC = label
; Changes: A, DE, HL
list_label:
        MOV     H,B
        MOV     L,C
        CALL    is_undefined
        JC      .undefined
        CALL    .name
        CALL    label_value
        JMP     print_line_address

.undefined:
        XCHG
        LXI     H,BEFORE_REFERENCES
        CALL    next_reference_to
        RC                              ; its uses have been overwritten
        XCHG
        CALL    .name
        XCHG
        CALL    print_inline_char
        DB      '*'
.place: PUSH    H
        CALL    reference_place
        CALL    print_address
        POP     H
        CALL    next_reference_to
        RC
        CALL    print_space
        JMP     .place

.name:  CALL    new_line
        MVI     A,LABEL_WIDTH
        CALL    print_name
        MVI     A,LABEL_WIDTH
        JMP     tab_to
