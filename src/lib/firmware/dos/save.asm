; The SAVE command.
;
; The data goes to free blocks, and the directory is touched only when all of it has been read
; back. So a file that is overwritten stays whole until then, and there must be room for both.

save_command:
        LDA     caller_type
        CPI     TYPE_MAT
        CNZ     get_range               ; a missing program is reported before any question
        CALL    ask_drive
        CALL    get_range
        CALL    ask_name
        CALL    check_room
        MVI     E,BLOCK_OF_FILE
        CALL    count_blocks
        JZ      .write
        CALL    ask_overwrite
        RNZ
        CALL    check_room              ; the diskette may have been changed meanwhile

.write: MVI     E,BLOCK_FREE
        LXI     H,disk_write_sector     ; the memory after the file fills its last sector
        CALL    transfer_file
        PUSH    D
        CALL    begin_update
        CALL    free_file_entries
        POP     D
        CALL    write_file_entries
        CALL    end_update
        CALL    new_paragraph
        CALL    print_inline
        DB      " *** FILE ABGESPEICHERT ***", EOS
        RET

; Out:     file_start, file_length
; Errors:  no program, too long
; Changes: A, BC, DE, HL
get_range:
        CALL    caller_range
        SHLD    file_start
        XCHG
        SHLD    file_length
        MOV     A,H
        ORA     L
        JZ      no_program_error
        RET

; Surveys the directory and makes sure that the file can be written.
; Errors:  not ready, restore, read, protected, disk full, no room
; Changes: A, BC, DE, HL
check_room:
        CALL    survey_directory
        CALL    disk_restore_for_writing
        MVI     E,BLOCK_FREE
        CALL    count_blocks
        JZ      disk_full_error
        MOV     D,B
        CALL    blocks_needed
        DCR     A
        CMP     D
        JNC     no_room_error
        RET

; Releases the drive and asks until the answer is J or N.
; Out:     Z for J
; Changes: A, B
ask_overwrite:
        CALL    disk_release
.ask:   CALL    new_paragraph
        CALL    print_inline
        DB      BEL, "*** FILE BEREITS VORHANDEN !", CR, LF
        DB      "*** ALTES FILE UEBERSCHREIBEN ?", CR, LF
        DB      "*** J = JA, N = NEIN", EOS
        CALL    ask_letter
        CPI     'J'
        RZ
        CPI     'N'
        JNZ     .ask
        ORA     A                       ; no Z
        RET

; Gives the file all free blocks up to its last. The last entry, by which DIRECTORY lists the file,
; comes first: what an interruption leaves can be seen and erased.
; In:      D = the last block
; Errors:  not ready, read, protected, write
; Changes: A, BC, DE, HL
write_file_entries:
        MVI     E,BLOCK_FREE
        LDA     caller_type
.block: STA     file_flags
        CALL    edit_entry
        PUSH    D
        LXI     D,file_entry
        XCHG
        CALL    copy_entry
        POP     D
        CALL    previous_block
        RC
        LDA     caller_type
        ORI     MORE_FOLLOWS
        JMP     .block
