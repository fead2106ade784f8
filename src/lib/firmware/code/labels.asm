; The labels that the assembler defines and the disassembler shows.
;
; An entry is a name, filled up with spaces, and a value. A label that has been used but not yet
; defined has UNDEFINED set in its first character.

UNDEFINED       EQU     80H

; Walks through the table.
; In:      HL = entry, or BEFORE_LABELS to begin
; Out:     HL = the next entry; Z if that is free, or past the table's end
; Changes: A
next_label:
        MVI     A,LABEL_SIZE
        CALL    add_a_to_hl
        MOV     A,M
        CPI     END_OF_TABLE
        RET
BEFORE_LABELS   EQU     label_table - LABEL_SIZE

; Out:     HL = the entry for token; CY, and HL = the first free entry, if there is none
; Changes: A, B
find_label:
        LXI     H,BEFORE_LABELS
.entry: CALL    next_label
        STC
        RZ
        MVI     B,LABEL_WIDTH
        CALL    match_token
        JNZ     .entry
        RET

; Finds the entry for token, or makes an undefined one.
; Out:     HL = entry
; Errors:  the prompt, if the table is full
; Changes: A, BC, DE
enter_label:
        CALL    find_label
        RNC
        LXI     D,label_table_end
        CALL    compare_hl_de
        JZ      .full
        PUSH    H
        LXI     D,token
        LXI     B,LABEL_WIDTH
        CALL    copy_memory
        POP     H
        MOV     A,M
        ORI     UNDEFINED
        MOV     M,A
        RET

.full:  CALL    print_on_new_line
        DB      "LABEL TABELLE UEBERLAUF (NICHT RAM) ", BEL, EOS
        JMP     report_abort

; In:      HL = entry
; Out:     CY if it is undefined
; Changes: A
is_undefined:
        MOV     A,M
        RLC
        RET
        ASSERT  UNDEFINED == 80H

; In:      HL = entry
; Out:     HL = value
; Changes: A
label_value:
        MVI     A,LABEL_WIDTH
        CALL    add_a_to_hl
        JMP     load_hl

; Prints the name of the first label that has a value.
; In:      HL = value
; Out:     CY if there is none
; Changes: A
print_label_for:
        PUSH    D
        XCHG
        LXI     H,BEFORE_LABELS
.entry: CALL    next_label
        STC
        JZ      .done
        CALL    is_undefined
        JC      .entry
        PUSH    H
        CALL    label_value
        CALL    compare_hl_de
        POP     H
        JNZ     .entry
        MVI     A,LABEL_WIDTH
        CALL    print_name
        ORA     A
.done:  XCHG
        POP     D
        RET

; Prints a name without the spaces that fill it up.
; In:      HL = name, A = its width
; Changes: A
print_name:
        PUSH    B
        PUSH    H
        MOV     B,A
.next:  MOV     A,M
        CPI     SPACE
        CNZ     print_char
        INX     H
        DCR     B
        JNZ     .next
        POP     H
        POP     B
        RET
