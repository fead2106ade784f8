; The ERASE command.

erase_command:
        CALL    ask_drive
        CALL    ask_name
        CALL    find_file
        CALL    begin_update
        CALL    free_file_entries
        CALL    end_update
        CALL    new_paragraph
        CALL    print_inline
        DB      " *** FILE GELOESCHT ***", EOS
        RET

; Frees the blocks in the state BLOCK_OF_FILE, if any. The last entry, by which DIRECTORY lists the
; file, goes last: what an interruption leaves can still be seen and erased.
; Errors:  not ready, read, protected, write
; Changes: A, DE, HL
free_file_entries:
        MVI     D,DIRECTORY_BLOCK
        MVI     E,BLOCK_OF_FILE
.block: CALL    next_block
        RC
        CALL    edit_entry
        MVI     M,FREE_ENTRY
        JMP     .block
