; The LOAD command.

load_command:
        CALL    ask_drive
        CALL    new_line
        CALL    ask_name
        CALL    find_file
        CALL    disk_release
        CALL    check_found_file

        LHLD    file_length
        XCHG
        LHLD    file_start
        CALL    caller_target
        JC      memory_error
        SHLD    file_start
        CALL    check_target

        MVI     E,BLOCK_OF_FILE
        LXI     H,load_sector
        CALL    transfer_file
        LHLD    next_address
        CALL    caller_loaded
        CALL    print_on_new_line
        DB      " *** FILE GELADEN ***", EOS
        RET

; Makes sure that the file in found_entry is one for the caller, and has all its blocks.
; In:      B = the number of its blocks
; Out:     file_entry
; Errors:  file type, directory
; Changes: A, BC, DE, HL
check_found_file:
        PUSH    B
        LXI     H,found_entry
        LXI     D,file_entry
        CALL    copy_entry
        LXI     H,caller_type
        MOV     A,M
        CPI     TYPE_MAT
        JZ      .count
        LDA     file_flags
        ANI     TYPE_MASK
        CMP     M
        JNZ     file_type_error
.count: CALL    blocks_needed
        POP     B
        CMP     B
        JNZ     directory_error
        RET

; Refuses a file that would reach into the RAM that the firmware is running on, or beyond it.
; Errors:  memory
; Changes: A, DE, HL
check_target:
        CALL    file_stop
        JC      memory_error
        LXI     D,SYSTEM_RAM
        CALL    compare_hl_de
        JNC     memory_error
        RET

; Out:     HL = the address of the file's last byte; CY if that is beyond FFFF
; Changes: DE
file_stop:
        LHLD    file_length
        DCX     H
        XCHG
        LHLD    file_start
        DAD     D
        RET

; The mover for transfer_file. It is done before the next sector comes round.
; In:      C = sector, HL = target, DE = number of bytes (not 0)
; Errors:  not ready, read, memory
; Changes: A, BC, DE, HL
load_sector:
        PUSH    H
        LXI     H,sector_buffer
        CALL    disk_read_sector
        POP     H
        LXI     B,sector_buffer
.byte:  LDAX    B
        MOV     M,A
        CMP     M
        JNZ     memory_error
        INX     B
        INX     H
        DCX     D
        MOV     A,D
        ORA     E
        JNZ     .byte
        RET
