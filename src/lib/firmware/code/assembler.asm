; ASSEMBLER: the dialogue. Each line is assembled as soon as CR ends it.

SOURCE_COLUMN   EQU     17
SOURCE_WIDTH    EQU     46              ; up to the last but one of the screen's 64 columns
TAB_WIDTH       EQU     8
DATA_PER_LINE   EQU     4

assembler_command:
        LXI     H,assembly_address
        CALL    ask_start
        CALL    new_line
        ; falls through

; In:      the cursor at the start of an empty line
next_source_line:
        LXI     SP,system_stack
        LHLD    assembly_address
        SHLD    code_position
        CALL    print_address
        CALL    tab_inline
        DB      SOURCE_COLUMN
        MVI     B,SOURCE_WIDTH
        LXI     D,source_filter
        CALL    read_field
        LXI     H,field
        SHLD    source_position
        XRA     A
        STA     line_is_code
        CALL    assemble_line
        CALL    show_line_code
        LHLD    code_position
        SHLD    assembly_address
        JMP     next_source_line

; Marks the place that the scanner has reached, and offers the address again. A place to jump to,
; from any depth.
line_error:
        CALL    new_line
        LDA     source_position
        SUI     LOW (field - SOURCE_COLUMN)
        CALL    tab_to
        CALL    print_inline
        DB      "?", BEL, EOS
        CALL    new_line
        LHLD    code_position
        XCHG
.undo:  LHLD    assembly_address        ; a list may have left references behind
        CALL    compare_hl_de
        JZ      next_source_line
        DCX     D
        CALL    drop_references_at
        JMP     .undo

; What END does. Does not return.
end_assembly:
        CALL    list_labels
        CALL    print_on_new_line
        DB      " *** RESTART ? (JA/NEIN) ", EOS
        MVI     B,.LONGEST_ANSWER
        LXI     D,letter_filter
        CALL    read_field
        LDA     field
        CPI     'J'
        MVI     A,RST_1_OPCODE
        CZ      emit_byte
        JMP     prompt
.LONGEST_ANSWER EQU     4

; The filter for a line, which only CR ends. For TAB it goes beyond a filter's contract: it adds
; all but the last of the spaces to the field itself.
source_filter:
        CPI     CR
        RZ
        CPI     TAB
        JZ      .tab
        CPI     SPACE
        RC
        CALL    to_letter
        ORA     A                       ; neither Z nor CY
        RET

.tab:   MOV     A,C
        CMP     B
        JNC     .space
        INR     A
        ANI     TAB_WIDTH - 1
        JZ      .space
        MVI     M,SPACE
        CALL    print_space
        INX     H
        INR     C
        JMP     .tab
.space: MVI     A,SPACE
        ORA     A
        RET

; Prints over the start of the line what memory now holds, and goes to an empty line.
; Changes: A, B, DE, HL
show_line_code:
        CALL    print_inline_char
        DB      CR
        LHLD    code_position
        XCHG
        LHLD    assembly_address
        LDA     line_is_code
        ORA     A
        JZ      .data
        CALL    print_code
        JMP     .leave

.data:  CALL    compare_hl_de
        JZ      .leave
.line:  CALL    print_address
        CALL    print_space
        MVI     B,DATA_PER_LINE
.byte:  MOV     A,M
        CALL    print_hex
        INX     H
        CALL    compare_hl_de
        JZ      .leave
        DCR     B
        JNZ     .byte
        CALL    .leave
        JMP     .line

.leave: CALL    print_inline            ; LF first, since CR would erase the source
        DB      LF, CR, EOS
        RET
