; File names: one to eight letters or digits, and perhaps a dot and one to three more.

STEM_LENGTH     EQU     8
EXTENSION_LENGTH EQU    3
        ASSERT  STEM_LENGTH + 1 + EXTENSION_LENGTH == NAME_SIZE

; The field takes more than a name can have, so that a long name is refused and not cut short.
NAME_FIELD      EQU     2 * NAME_SIZE

; Out:     file_name
; Errors:  name
; Changes: A, BC, DE, HL
ask_name:
        CALL    new_paragraph
        CALL    print_inline
        DB      "NAME: ", EOS
        MVI     B,NAME_FIELD
        LXI     D,name_filter
        CALL    read_field

        LXI     H,file_name
        LXI     B,NAME_SIZE
        MVI     A,NAME_PADDING
        CALL    fill_memory
        LXI     D,field
        LXI     H,file_name
        MVI     B,STEM_LENGTH
        CALL    copy_name_part
        CPI     '.'
        JNZ     .end
        MOV     M,A
        INX     D
        INX     H
        MVI     B,EXTENSION_LENGTH
        CALL    copy_name_part
.end:   CPI     EOS
        JNZ     name_error
        RET

; The filter for read_field. It takes all that can be printed, and makes capitals of letters.
name_filter:
        CPI     CR
        RZ
        CPI     SPACE
        RZ
        RC
        CALL    to_letter
        ORA     A                       ; neither Z nor CY
        RET

; Copies letters and digits, of which there must be at least one.
; In:      DE = source, HL = target, B = most characters
; Out:     DE, HL = the addresses after the last, A = the character that follows
; Errors:  name
; Changes: B
copy_name_part:
        LDAX    D
        CALL    check_name_char
        JC      name_error
.copy:  MOV     M,A
        INX     D
        INX     H
        LDAX    D
        DCR     B
        RZ
        CALL    check_name_char
        JNC     .copy
        RET

; In:      A = character
; Out:     CY unless it is a letter or a digit
check_name_char:
        CPI     '0'
        RC
        CPI     '9' + 1
        JNC     to_letter
        ORA     A
        RET

; In:      HL = entry
; Out:     Z if its name is file_name
; Changes: A
has_file_name:
        PUSH    B
        PUSH    D
        PUSH    H
        LXI     D,ENTRY_NAME
        DAD     D
        LXI     D,file_name
        MVI     B,NAME_SIZE
.char:  LDAX    D
        CMP     M
        JNZ     .done
        INX     D
        INX     H
        DCR     B
        JNZ     .char
.done:  POP     H
        POP     D
        POP     B
        RET

; Prints file_name in its full width. A byte that might upset the terminal shows as '?'.
; Changes: A, B, HL
print_file_name:
        LXI     H,file_name
        MVI     B,NAME_SIZE
.char:  CALL    .shown
        CALL    print_char
        INX     H
        DCR     B
        JNZ     .char
        RET

; In: HL = a byte of the name
; Out: A = what to print for it
.shown: MOV     A,M
        CPI     NAME_PADDING
        MVI     A,SPACE
        RZ
        MOV     A,M
        CPI     SPACE
        JC      .unprintable
        CPI     DEL
        RC
.unprintable:
        MVI     A,'?'
        RET
