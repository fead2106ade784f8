; MINI-DOS's RAM. FB00-FFFF belongs to the user's stack and the monitor.

                ORG     SYSTEM_RAM
sector_buffer:  DS      SECTOR_SIZE
caller_stack:   DS      2               ; SP on entry to MINI-DOS
after_error:    DS      2               ; where to go on once an error has been confirmed
drive_select:   DS      1               ; SELECT_A or SELECT_B
side_select:    DS      1               ; 0 or SELECT_SIDE_1
discarded_byte: DS      1               ; takes the data of a sector that is only checked
                ASSERT  $ <= 0FB00H, "MINI-DOS's variables run into the user's stack."
