; Reading and changing directory entries, through one sector in sector_buffer.
;
; A sector that is cut off while it is written is lost, and with it the entries of other files.
; So its new content first goes to a spare sector of the directory's track, which the original
; MINI-DOS never uses. That safe copy stands in for the sector if it turns out to be unreadable,
; until the next update mends it. An update ends by making the spare sector blank again.

NO_SECTOR       EQU     0
SPARE_SECTOR    EQU     DIRECTORY_SIZE + 1

; In the copy, two bytes that no entry uses give way to a mark and the number of the sector.
copy_tag        EQU     sector_buffer + SECTOR_SIZE - 2
COPY_MARK       EQU     'C'

; Starts the drive and goes to the directory.
; Errors:  not ready, restore
; Changes: A, BC
open_directory:
        CALL    disk_select
        CALL    disk_restore
        MVI     A,NO_SECTOR
        STA     torn_sector
        ; falls through

; Changes: A
forget_buffer:
        MVI     A,NO_SECTOR
        STA     buffered_sector
        XRA     A
        STA     buffer_changed
        RET

; Brings an entry into the buffer. The head must be on the directory's track.
; In:      D = block
; Out:     HL = its entry
; Errors:  not ready, read; during an update also protected, write
; Changes: A
get_entry:
        PUSH    B
        MOV     A,D
        DCR     A                       ; the directory's own block has no entry
        MVI     C,0
.divide:
        INR     C
        SUI     ENTRIES_PER_SECTOR
        JNC     .divide
        LDA     buffered_sector
        CMP     C
        CNZ     fetch_sector

        MOV     A,D
        DCR     A
        ANI     ENTRIES_PER_SECTOR - 1
        LXI     H,sector_buffer - ENTRY_SIZE
        LXI     B,ENTRY_SIZE
.multiply:
        DAD     B
        DCR     A
        JP      .multiply
        POP     B
        RET

; Like get_entry, for a change between begin_update and end_update. Changes reach the diskette in
; the order in which they are made, and those that follow each other in one sector do so together.
; In:      D = block
; Out:     HL = its entry
; Errors:  not ready, read, protected, write
; Changes: A
edit_entry:
        CALL    get_entry
        MVI     A,1
        STA     buffer_changed
        RET

; Goes back to the directory, and mends a torn sector before its safe copy can be overwritten.
; Errors:  not ready, restore, protected, read, write
; Changes: A, BC, HL
begin_update:
        CALL    disk_restore_for_writing
        LDA     torn_sector
        CPI     NO_SECTOR
        RZ
        MOV     C,A
        CALL    fetch_sector
        JMP     write_buffer

; Errors:  not ready, protected, write
; Changes: A, BC, HL
end_update:
        CALL    flush_buffer
        CALL    forget_buffer
        MVI     A,FILLER
        CALL    fill_buffer
        MVI     C,SPARE_SECTOR
        JMP     write_buffer

; Replaces the sector in the buffer with another, or with the safe copy of that.
; In:      C = sector
; Errors:  not ready, read; during an update also protected, write
; Changes: A, B, HL
fetch_sector:
        CALL    disk_wake
        CALL    flush_buffer
        MOV     A,C
        STA     buffered_sector
        LXI     H,sector_buffer
        CALL    disk_try_reading
        RZ

        PUSH    B
        MVI     C,SPARE_SECTOR
        CALL    disk_read_sector
        POP     B
        LHLD    copy_tag
        MOV     A,L
        CPI     COPY_MARK
        JNZ     read_error
        MOV     A,H
        CMP     C
        JNZ     read_error
        STA     torn_sector
        LXI     H,0
        SHLD    copy_tag
        RET

; Writes the buffer if it has been changed: first the safe copy, then the sector itself.
; Errors:  not ready, protected, write
; Changes: A, HL
flush_buffer:
        LXI     H,buffer_changed
        MOV     A,M
        ORA     A
        RZ
        MVI     M,0
        PUSH    B
        LHLD    copy_tag
        PUSH    H
        MVI     L,COPY_MARK
        LDA     buffered_sector
        MOV     H,A
        SHLD    copy_tag
        MVI     C,SPARE_SECTOR
        CALL    write_buffer

        POP     H
        SHLD    copy_tag
        LDA     buffered_sector
        MOV     C,A
        CALL    write_buffer
        POP     B
        RET

; In:      A = value
; Changes: A, BC, HL
fill_buffer:
        LXI     H,sector_buffer
        LXI     B,SECTOR_SIZE
        JMP     fill_memory

; In:      C = sector
; Errors:  not ready, protected, write
; Changes: A, B, HL
write_buffer:
        LXI     H,sector_buffer
        JMP     disk_write_sector
