; How files lie on the diskette. Directory entry n owns block n, and a file has an entry for each
; of its blocks, in ascending order.

BLOCKS          EQU     CYLINDERS * 2
DIRECTORY_BLOCK EQU     0
BLOCK_SIZE      EQU     SECTORS * SECTOR_SIZE

; An entry
ENTRY_FLAGS     EQU     0               ; FREE_ENTRY, or the type and perhaps MORE_FOLLOWS
ENTRY_NAME      EQU     1               ; with its dot
ENTRY_START     EQU     13
ENTRY_LENGTH    EQU     15              ; of the whole file, in bytes
ENTRY_USED      EQU     17              ; the bytes from here on are left as they are
ENTRY_SIZE      EQU     32
ENTRIES_PER_SECTOR EQU  SECTOR_SIZE / ENTRY_SIZE

MORE_FOLLOWS    EQU     80H
TYPE_MASK       EQU     7FH
TYPE_MAT        EQU     1
TYPE_SPS        EQU     2
TYPE_BAS        EQU     3

NAME_SIZE       EQU     ENTRY_START - ENTRY_NAME
NAME_PADDING    EQU     80H
