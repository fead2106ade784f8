; The disk driver: drives, tracks and sectors, with retries.
; A routine that cannot do its job does not return: it jumps to one of the errors.

TRIES           EQU     3
SPIN_UP_MS      EQU     1020

READ_FAULTS     EQU     ST_NOT_FOUND | ST_CRC_ERROR | ST_LOST_DATA
WRITE_FAULTS    EQU     READ_FAULTS | ST_WRITE_FAULT

; Starts the drive in drive_select, on side 0, and waits until it is up to speed.
; Errors:  not ready
; Changes: A, BC
disk_select:
        XRA     A
        CALL    disk_use_side
        CALL    fdc_select
        LXI     B,SPIN_UP_MS
        CALL    delay_ms
.busy:  CALL    fdc_select
        IN      FDC_STATUS
        CALL    require_ready
        ANI     ST_BUSY                 ; the Restore that a reset starts can last for 8 s
        JNZ     .busy
        LDA     drive_select
        STA     running_drive
        RET

; Keeps the motor running, or starts the drive again if it has been released.
; Errors:  not ready
; Changes: A
disk_wake:
        LDA     running_drive
        CPI     SELECT_NONE
        JNZ     fdc_select
        PUSH    B
        CALL    disk_select
        POP     B
        RET

; Deselects the drive. Its motor runs on for 3 s.
; Changes: A
disk_release:
        MVI     A,SELECT_NONE
        OUT     DRIVE_CONTROL
        STA     running_drive
        RET

; Goes to block 0.
; Errors:  restore
; Out:     A = status
disk_restore:
        XRA     A
        CALL    disk_use_side
        MVI     A,CMD_RESTORE
        CALL    fdc_move_head
        PUSH    PSW
        ANI     ST_SEEK_ERROR | ST_TRACK_0
        CPI     ST_TRACK_0
        JNZ     restore_error
        POP     PSW
        RET

; Goes to block 0 and makes sure that the diskette may be written.
; Errors:  restore, protected
; Changes: A
disk_restore_for_writing:
        CALL    disk_restore
        JMP     require_unprotected

; Goes to a block and checks that it has got there. After a change of drive, restore first.
; In:      A = block
; Errors:  seek
; Changes: A
disk_seek:
        PUSH    PSW
        CALL    disk_use_side
        POP     PSW
        ORA     A
        RAR
        OUT     FDC_DATA
        MVI     A,CMD_SEEK
        CALL    fdc_move_head
        ANI     ST_SEEK_ERROR | ST_CRC_ERROR
        JNZ     seek_error
        RET

; Goes to the next cylinder unchecked, as it must on a diskette that is still blank.
; Changes: A
disk_step_in:
        MVI     A,CMD_STEP_IN
        JMP     fdc_move_head

; In:      A = side, in bit 0
; Changes: A
disk_use_side:
        RRC
        SBB     A
        ANI     SELECT_SIDE_1
        STA     side_select
        RET

; Reads a sector of the track that the head is on.
; In:      C = sector, HL = where to put it
; Errors:  not ready, read
; Changes: A, B
disk_read_sector:
        CALL    disk_try_reading
        JNZ     read_error
        RET

; The same, for a caller that can do without the sector.
; In:      C = sector, HL = where to put it
; Out:     Z if it has been read
; Errors:  not ready
; Changes: A, B
disk_try_reading:
        MVI     B,TRIES
.try:   MVI     A,KEEP_DATA
        CALL    read_once
        RZ
        DCR     B
        JNZ     .try
        INR     B                       ; no Z
        RET

; Writes a sector of the track that the head is on, and reads it back.
; In:      C = sector, HL = its data
; Errors:  not ready, protected, write
; Changes: A, B
disk_write_sector:
        MVI     B,TRIES
.try:   PUSH    B
        MOV     A,C
        OUT     FDC_SECTOR
        MVI     A,CMD_WRITE
        MVI     B,SECTOR_PAGES
        CALL    write_once
        POP     B
        CZ      disk_check_sector
        RZ
        DCR     B
        JNZ     .try
        JMP     write_error

; Writes the track that the head is on, from index to index.
; In:      HL = image, A = its length in pages; the rest of the track becomes gap
; Errors:  not ready, protected, write
; Changes: A
disk_write_track:
        PUSH    B
        MOV     B,A
        MVI     A,CMD_WRITE_TRACK
        CALL    write_once
        POP     B
        JNZ     write_error
        RET

; Tries once whether a sector can be read. The controller checks the CRC; the data is dropped.
; In:      C = sector
; Out:     Z if it can
; Errors:  not ready
; Changes: A
disk_check_sector:
        PUSH    H
        LXI     H,discarded_byte
        MVI     A,DROP_DATA
        CALL    read_once
        POP     H
        RET

KEEP_DATA       EQU     1               ; by how much the address moves on with each byte
DROP_DATA       EQU     0

; In:      C = sector, HL = where to put it, A = KEEP_DATA or DROP_DATA
; Out:     Z if it went well
; Errors:  not ready
; Changes: A
read_once:
        PUSH    B
        PUSH    D
        PUSH    H
        MVI     D,0
        MOV     E,A
        MOV     A,C
        OUT     FDC_SECTOR
        MVI     A,CMD_READ
        MVI     B,SECTOR_PAGES
        CALL    fdc_receive
        CALL    require_ready
        ANI     READ_FAULTS
        ORA     B                       ; a sector that is too short leaves pages unfilled
        POP     H
        POP     D
        POP     B
        RET

; In:      A = command, HL = data, B = its length in pages
; Out:     Z if it went well
; Errors:  not ready, protected
; Changes: A, BC
write_once:
        PUSH    H
        CALL    fdc_send
        POP     H
        CALL    require_ready
        CALL    require_unprotected
        ANI     WRITE_FAULTS
        RET

; In:      A = status
; Errors:  not ready
require_ready:
        ORA     A
        JM      not_ready_error
        RET
        ASSERT  ST_NOT_READY == 80H

; In:      A = status
; Errors:  protected
require_unprotected:
        PUSH    PSW
        ANI     ST_PROTECTED
        JNZ     protected_error
        POP     PSW
        RET
