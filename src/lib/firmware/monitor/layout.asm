; Columns and pages.

FIRST_PAGE_LINES EQU     14
PAGE_LINES      EQU     15

; Follows the cursor along its line.
; In:      A = the character that is being printed
; Changes: HL
track_column:
        LXI     H,cursor_column
        INR     M
        CPI     SPACE
        RNC
        DCR     M
        CPI     BS
        JZ      .back
        CPI     CR
        RNZ
        MVI     M,0
        RET
.back:  DCR     M
        RET

; Prints spaces up to the column in the byte that follows the CALL.
; Changes: A
tab_inline:
        XTHL
        MOV     A,M
        INX     H
        XTHL
        ; falls through

; In:      A = column, counted from 0
tab_to:
        PUSH    H
        LXI     H,cursor_column
.space: CMP     M
        JC      .done
        JZ      .done
        CALL    print_space
        JMP     .space
.done:  POP     H
        RET

; Changes: A
start_paging:
        MVI     A,FIRST_PAGE_LINES
        STA     lines_left
        RET

; Starts a new line of a list. When the page is full, it waits for Space first.
; Changes: A
new_paged_line:
        CALL    new_line
        LDA     lines_left
        ORA     A
        JNZ     .count
        CALL    print_inline
        DB      "  ==> SPACE", CR, EOS
        CALL    wait_for_space
        CALL    print_inline
        DB      "           ", CR, EOS
        MVI     A,PAGE_LINES
.count: DCR     A
        STA     lines_left
        RET
