; Going through a file sector by sector, for SAVE and LOAD alike.

; Moves file_length bytes between the memory at file_start and the lowest blocks in a given state,
; of which there must be enough. Shows a dash for each block, and a plus when it is done.
;
; A mover gets C = sector, HL = address and DE = how many of the sector's bytes belong to the file.
; It may change any register.
;
; In:      E = state, HL = mover
; Out:     D = the last block, next_address = the address after the last byte
; Errors:  not ready, seek, and the mover's
; Changes: A, BC, HL
transfer_file:
        SHLD    sector_mover
        LHLD    file_start
        SHLD    next_address
        LHLD    file_length
        SHLD    bytes_left
        CALL    forget_buffer           ; the mover may use it
        CALL    blocks_needed
        MOV     B,A
        CALL    start_progress

        MVI     D,DIRECTORY_BLOCK
.block: CALL    next_block
        CALL    transfer_block
        CALL    show_progress
        JNZ     .block
        RET

; In:      D = block
; Out:     Z if the file has ended
; Changes: A, C, HL
transfer_block:
        MOV     A,D
        CALL    disk_seek
        MVI     C,1
.sector:
        CALL    transfer_sector
        RZ
        INR     C
        MVI     A,SECTORS
        CMP     C
        JNC     .sector
        RET

; In:      C = sector
; Out:     Z if the file has ended
; Changes: A, HL
transfer_sector:
        PUSH    B
        PUSH    D
        LHLD    bytes_left
        LXI     D,SECTOR_SIZE
        CALL    compare_hl_de
        JNC     .move
        MOV     D,H
        MOV     E,L
.move:  CALL    reduce_by_de
        SHLD    bytes_left
        CALL    move_sector
        POP     D
        POP     B
        LHLD    bytes_left
        MOV     A,H
        ORA     L
        RET

; Calls the mover for next_address, which moves on.
; In:      C = sector, DE = number of bytes
; Changes: A, BC, DE, HL
move_sector:
        LHLD    sector_mover
        PUSH    H
        LHLD    next_address
        PUSH    H
        DAD     D
        SHLD    next_address
        POP     H
        RET                             ; to the mover

; Out:     HL = HL - DE
; Changes: A
reduce_by_de:
        MOV     A,L
        SUB     E
        MOV     L,A
        MOV     A,H
        SBB     D
        MOV     H,A
        RET
