; MINI-DOS's RAM. FB00-FFFF belongs to the user's stack and the monitor.

                ORG     SYSTEM_RAM
sector_buffer:  DS      SECTOR_SIZE

; The program that has called MINI-DOS
caller:                                 ; a copy of its description: see callers.asm
caller_type:    DS      1
caller_range:   DS      JMP_SIZE
caller_target:  DS      JMP_SIZE
caller_loaded:  DS      JMP_SIZE
CALLER_SIZE     EQU     $ - caller
caller_stack:   DS      2               ; SP on entry to MINI-DOS
after_error:    DS      2               ; where to go on once an error has been confirmed
save_range:     DS      4               ; the defaults of SAVE
                ASSERT  $ - save_range == RANGE_SIZE

; The file that a command is about, laid out as a directory entry
file_entry:     DS      ENTRY_USED
file_flags      EQU     file_entry + ENTRY_FLAGS
file_name       EQU     file_entry + ENTRY_NAME
file_start      EQU     file_entry + ENTRY_START
file_length     EQU     file_entry + ENTRY_LENGTH

; What survey_directory has found
block_states:   DS      BLOCKS
found_entry:    DS      ENTRY_USED      ; the last one that has file_name

; The directory's use of sector_buffer
buffered_sector: DS     1               ; or NO_SECTOR
buffer_changed: DS      1               ; not 0 if it has yet to be written
torn_sector:    DS      1               ; one that exists only as its safe copy, or NO_SECTOR

; A transfer between memory and a file
sector_mover:   DS      2
next_address:   DS      2
bytes_left:     DS      2

; The driver
drive_select:   DS      1               ; SELECT_A or SELECT_B
side_select:    DS      1               ; 0 or SELECT_SIDE_1
running_drive:  DS      1               ; drive_select once it is up to speed, or SELECT_NONE
discarded_byte: DS      1               ; takes the data of a sector that is only checked
                ASSERT  $ <= 0FB00H, "MINI-DOS's variables run into the user's stack."
