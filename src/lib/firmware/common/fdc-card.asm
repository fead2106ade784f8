; The FDC card 4.7 with its switches set to CX, and the diskettes that MINI-DOS uses.

FDC_COMMAND     EQU     0C0H            ; when written
FDC_STATUS      EQU     0C0H            ; when read
FDC_SECTOR      EQU     0C2H
FDC_DATA        EQU     0C3H
DRIVE_CONTROL   EQU     0C4H            ; each write also keeps the motors on for 3 s
WAIT_PORT       EQU     0C8H            ; a write holds the CPU until DRQ or INTRQ

; The control word. Bit 2 stays 0, for double density.
SELECT_NONE     EQU     00H
SELECT_A        EQU     01H
SELECT_B        EQU     02H
SELECT_SIDE_1   EQU     08H

; Commands of the FD1793. The head moves at 6 ms a step.
CMD_RESTORE     EQU     00H
CMD_SEEK        EQU     14H             ; with verify
CMD_STEP_IN     EQU     50H             ; counts the track register up
CMD_READ        EQU     80H
CMD_WRITE       EQU     0A0H
CMD_WRITE_TRACK EQU     0F0H

; Status after any command
ST_NOT_READY    EQU     80H
ST_PROTECTED    EQU     40H
ST_CRC_ERROR    EQU     08H
ST_BUSY         EQU     01H
; after one that moves the head
ST_SEEK_ERROR   EQU     10H
ST_TRACK_0      EQU     04H
; after one that moves data
ST_WRITE_FAULT  EQU     20H
ST_NOT_FOUND    EQU     10H
ST_LOST_DATA    EQU     04H

; The diskette. A block is one track: cylinder * 2 + side. Block 0 holds the directory.
CYLINDERS       EQU     40
SECTORS         EQU     8               ; on a track, numbered from 1
SIZE_CODE       EQU     2
SECTOR_SIZE     EQU     128 << SIZE_CODE
SECTOR_PAGES    EQU     SECTOR_SIZE / PAGE_SIZE
DIRECTORY_SIZE  EQU     5               ; in sectors
FREE_ENTRY      EQU     00H
GAP_BYTE        EQU     4EH
