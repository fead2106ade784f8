; The table block_states: which blocks are free, and which belong to the file called file_name.

BLOCK_FREE      EQU     0
BLOCK_OF_FILE   EQU     1
BLOCK_OF_OTHER  EQU     2

; Starts the drive and reads the whole directory.
; Out:     block_states, found_entry
; Errors:  not ready, restore, read
; Changes: A, BC, DE, HL
survey_directory:
        CALL    open_directory
        MVI     D,DIRECTORY_BLOCK + 1
.block: CALL    get_entry
        CALL    classify_entry
        CALL    state_address
        MOV     M,E
        INR     D
        MOV     A,D
        CPI     BLOCKS
        JC      .block
        RET

; In:      HL = entry
; Out:     E = the state of its block; found_entry, if that is BLOCK_OF_FILE
; Changes: A, BC, HL
classify_entry:
        MVI     E,BLOCK_FREE
        MOV     A,M
        CPI     FREE_ENTRY
        RZ
        MVI     E,BLOCK_OF_OTHER
        CALL    has_file_name
        RNZ
        MVI     E,BLOCK_OF_FILE
        PUSH    D
        LXI     D,found_entry
        CALL    copy_entry
        POP     D
        RET

; Surveys the directory for a file that must be there.
; Out:     block_states, found_entry, B = the number of the file's blocks
; Errors:  not ready, restore, read, not found
; Changes: A, C, DE, HL
find_file:
        CALL    survey_directory
        MVI     E,BLOCK_OF_FILE
        CALL    count_blocks
        JZ      not_found_error
        RET

; In:      E = state
; Out:     B = the number of blocks in that state; Z if there are none
; Changes: A, D, HL
count_blocks:
        MVI     B,-1
        MVI     D,DIRECTORY_BLOCK
.count: INR     B
        CALL    next_block
        JNC     .count
        MOV     A,B
        ORA     A
        RET

; In:      D = block, E = state
; Out:     D = the next higher block in that state; CY if there is none
; Changes: A, HL
next_block:
        INR     D
        MVI     A,BLOCKS - 1
        CMP     D
        RC
        CALL    state_address
        MOV     A,M
        CMP     E
        JNZ     next_block
        RET

; In:      D = block, E = state
; Out:     D = the next lower block in that state; CY if there is none
; Changes: A, HL
previous_block:
        DCR     D
        STC
        RZ
        ASSERT  DIRECTORY_BLOCK == 0
        CALL    state_address
        MOV     A,M
        CMP     E
        JNZ     previous_block
        RET

; In:      D = block
; Out:     HL = its place in block_states
; Changes: A
state_address:
        MVI     A,LOW block_states
        ADD     D
        MOV     L,A
        MVI     H,HIGH block_states
        RET
        ASSERT  HIGH block_states == HIGH (block_states + BLOCKS - 1)

; Out:     A = the number of blocks that file_length takes
; Changes: BC, HL
blocks_needed:
        LHLD    file_length
        LXI     B,BLOCK_SIZE - 1
        DAD     B
        MOV     A,H
        RAR                             ; takes in the carry of the sum
        RRC
        RRC
        RRC
        ANI     1FH
        RET
        ASSERT  BLOCK_SIZE == PAGE_SIZE << 4

; In:      HL = source, DE = target
; Changes: A, BC, DE, HL
copy_entry:
        XCHG
        LXI     B,ENTRY_USED
        JMP     copy_memory
