; The bytes that Write Track needs for one track (section 8.1 of the manual), built in user RAM.

; Write Track turns these three into something else.
WRITE_A1_SYNC   EQU     0F5H
WRITE_C2_SYNC   EQU     0F6H
WRITE_CRC       EQU     0F7H

INDEX_MARK      EQU     0FCH
ID_MARK         EQU     0FEH
DATA_MARK       EQU     0FBH
FILLER          EQU     0E5H
END_OF_RUNS     EQU     0

; Runs of equal bytes: how many, and which.
track_start_runs:
        DB      80, GAP_BYTE
        DB      12, 00H
        DB      3,  WRITE_C2_SYNC
        DB      1,  INDEX_MARK
        DB      50, GAP_BYTE
        DB      END_OF_RUNS
TRACK_START_SIZE EQU    80 + 12 + 3 + 1 + 50

sector_runs:
        DB      12, 00H
        DB      3,  WRITE_A1_SYNC
        DB      1,  ID_MARK
        DB      3,  0                   ; cylinder, side and sector: see label_track_image
        DB      1,  SIZE_CODE
        DB      1,  WRITE_CRC
        DB      22, GAP_BYTE
        DB      12, 00H
        DB      3,  WRITE_A1_SYNC
        DB      1,  DATA_MARK
        DB      128, FILLER, 128, FILLER, 128, FILLER, 128, FILLER
        DB      1,  WRITE_CRC
        DB      54, GAP_BYTE
        DB      END_OF_RUNS
ID_OFFSET       EQU     12 + 3 + 1
SECTOR_SPACING  EQU     ID_OFFSET + 3 + 1 + 1 + 22 + 12 + 3 + 1 + SECTOR_SIZE + 1 + 54

; Every second sector is the next in number, which leaves the CPU time between the two.
sector_order:
        DB      1, 5, 2, 6, 3, 7, 4, 8
        ASSERT  $ - sector_order == SECTORS

track_image     EQU     USER_RAM
TRACK_IMAGE_USED  EQU   TRACK_START_SIZE + SECTORS * SECTOR_SPACING
TRACK_IMAGE_PAGES EQU   TRACK_IMAGE_USED / PAGE_SIZE + 1
        ASSERT  track_image + TRACK_IMAGE_PAGES * PAGE_SIZE <= SYSTEM_RAM

; Builds what all tracks have in common.
; Changes: A, BC, DE, HL
build_track_image:
        LXI     H,track_image
        LXI     D,track_start_runs
        CALL    append_runs
        MVI     A,SECTORS
.sector:
        PUSH    PSW
        LXI     D,sector_runs
        CALL    append_runs
        POP     PSW
        DCR     A
        JNZ     .sector
        LXI     B,TRACK_IMAGE_PAGES * PAGE_SIZE - TRACK_IMAGE_USED
        MVI     A,GAP_BYTE
        JMP     fill_memory

; In:      DE = runs, HL = where they go
; Out:     HL = the address after them
; Changes: A, BC, DE
append_runs:
        LDAX    D
        CPI     END_OF_RUNS
        RZ
        MVI     B,0
        MOV     C,A
        INX     D
        LDAX    D
        INX     D
        CALL    fill_memory
        JMP     append_runs

; Fills in the ID fields.
; In:      D = cylinder, E = side
; Changes: A, BC, HL
label_track_image:
        LXI     H,track_image + TRACK_START_SIZE + ID_OFFSET
        LXI     B,sector_order
.sector:
        MOV     M,D
        INX     H
        MOV     M,E
        INX     H
        LDAX    B
        MOV     M,A
        PUSH    D
        LXI     D,SECTOR_SPACING - 2
        DAD     D
        POP     D
        INX     B
        MOV     A,C
        CPI     LOW (sector_order + SECTORS)
        JNZ     .sector
        RET
