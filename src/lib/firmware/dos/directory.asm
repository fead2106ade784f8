; The DIRECTORY command.

FILES_PER_PAGE  EQU     12

; B counts the files, C the free blocks, D the entries, and E the lines left on the page.
directory_command:
        CALL    ask_drive
        CALL    new_paragraph
        CALL    start_page
        CALL    open_directory
        LXI     B,0
        MVI     D,DIRECTORY_BLOCK + 1
.entry: CALL    get_entry
        MOV     A,M
        CPI     FREE_ENTRY
        JZ      .free
        ANI     MORE_FOLLOWS
        JNZ     .next
        CALL    disk_release            ; printing may take longer than the motor runs on
        CALL    print_entry
        INR     B
        DCR     E
        CZ      turn_page
        JMP     .next

.free:  INR     C
.next:  INR     D
        MOV     A,D
        CPI     BLOCKS
        JC      .entry

        CALL    disk_release
        MOV     A,B
        ORA     A
        CZ      report_no_files
        CALL    new_paragraph
        MOV     A,C
        CALL    print_decimal
        CALL    print_inline
        DB      " FREIE 4K-BYTE-BLOECKE", CR, LF, EOS
        JMP     ask_for_space

; Waits for Space and starts the next page. CR does not return: it goes to the menu.
; Out:     E = the lines left on the page
; Changes: A
turn_page:
        CALL    new_paragraph
        CALL    print_inline
        DB      "SPACE = WEITER, CR = ABBRUCH", EOS
.key:   CALL    read_key
        CPI     CR
        JZ      dos_menu
        CPI     SPACE
        JNZ     .key
        CALL    take_back_line
        ; falls through

; Out:     E = the lines left on the page
start_page:
        CALL    print_inline
        DB      "--- NAME ---   TYP   START (HEX)   STOP (HEX)   BLOECKE", EOS
        MVI     E,FILES_PER_PAGE
        RET

; Changes: A
report_no_files:
        CALL    take_back_line
        CALL    print_inline
        DB      "*** KEIN EINTRAG IM DIRECTORY ***", CR, LF, EOS
        RET

; Erases the line that the cursor is in. On paper it starts a new one.
; Changes: A
take_back_line:
        CALL    has_screen
        JNC     new_line
        CALL    print_inline
        DB      CR, SPACE, CR, EOS
        RET

; Prints a file's line.
; In:      HL = its last entry
; Changes: A, HL, file_entry
print_entry:
        PUSH    B
        PUSH    D
        LXI     D,file_entry
        CALL    copy_entry
        CALL    new_line
        CALL    print_file_name
        CALL    print_inline
        DB      "   ", EOS
        CALL    print_file_type
        CALL    print_inline
        DB      "      ", EOS
        LHLD    file_start
        CALL    print_address
        CALL    print_inline
        DB      "          ", EOS
        CALL    file_stop
        CALL    print_address
        CALL    print_inline
        DB      "       ", EOS
        CALL    blocks_needed
        CALL    print_decimal
        POP     D
        POP     B
        RET

; Changes: A, HL
print_file_type:
        LDA     file_flags
        LXI     H,.mat
        CPI     TYPE_MAT
        JZ      print_text
        LXI     H,.sps
        CPI     TYPE_SPS
        JZ      print_text
        LXI     H,.bas
        CPI     TYPE_BAS
        JZ      print_text
        LXI     H,.unknown
        JMP     print_text

.mat:   DB      "MAT", EOS
.sps:   DB      "SPS", EOS
.bas:   DB      "BAS", EOS
.unknown:
        DB      "???", EOS
