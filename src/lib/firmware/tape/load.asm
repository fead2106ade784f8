; LOAD TAPE: Intel HEX to memory. All of it comes through the hook tape_in.
;
; Whatever stands between records is passed over, and so are records that hold no data.

; The values of tape_placing
AS_RECORDED     EQU     0               ; tape_offset is added to each address
AT_START        EQU     1               ; tape_offset still holds the address for the first record

load_tape_command:
        CALL    print_on_new_line
        DB      " START-ADR =", EOS
        LXI     H,0
        CALL    read_address
        SHLD    tape_offset
        MVI     A,AS_RECORDED
        JZ      .placed
        MVI     A,AT_START
.placed:
        STA     tape_placing
        IN      USART_DATA              ; drops what an earlier tape has left there
        CALL    print_on_new_line
        DB      " SPACE, DANN BAND EINSCHALTEN", EOS
        CALL    wait_for_space

.record:
        CALL    read_record
        JNZ     .record
        CALL    new_line
        CALL    print_on_new_line
        DB      " READY", EOS
        RET

; Out:     Z if it was the last. Some tools end a file with an empty data record.
; Errors:  the prompt, with a message
; Changes: A, BC, DE, HL
read_record:
        CALL    read_tape
        CPI     RECORD_MARK
        JNZ     read_record
        MVI     C,0
        CALL    read_tape_byte
        MOV     B,A
        CALL    read_tape_byte
        MOV     D,A
        CALL    read_tape_byte
        MOV     E,A
        CALL    read_tape_byte
        CPI     DATA_RECORD
        CZ      place_record
        MOV     D,A
        MOV     A,B
        ORA     A
        PUSH    PSW
        JZ      .check

.byte:  CALL    read_tape_byte
        MOV     E,A
        MOV     A,D
        CPI     DATA_RECORD
        JNZ     .next
        MOV     M,E
        INX     H
.next:  DCR     B
        JNZ     .byte

.check: CALL    read_tape_byte
        MOV     A,C
        ORA     A
        JNZ     .wrong
        POP     PSW
        RET

.wrong: CALL    new_line
        CALL    print_on_new_line
        DB      " CHECKSUM ERROR", BEL, EOS
        JMP     prompt

; In:      DE = the address in a data record
; Out:     HL = where its data goes
place_record:
        PUSH    PSW
        LHLD    tape_offset
        LDA     tape_placing
        CPI     AT_START
        CZ      subtract_de
        SHLD    tape_offset
        MVI     A,AS_RECORDED
        STA     tape_placing
        DAD     D
        POP     PSW
        RET

; In:      C = the record's sum so far
; Out:     A = byte, C = sum
; Errors:  the prompt, with a message
read_tape_byte:
        PUSH    D
        CALL    .digit
        RLC
        RLC
        RLC
        RLC
        MOV     D,A
        CALL    .digit
        ORA     D
        MOV     D,A
        ADD     C
        MOV     C,A
        MOV     A,D
        POP     D
        RET

.digit: CALL    read_tape
        MOV     E,A
        CALL    to_letter
        CALL    digit_value
        RNC
        CALL    new_line
        CALL    print_on_new_line
        DB      " *** NICHT HEX = ", EOS
        MOV     A,E
        CALL    print_hex
        JMP     prompt

; Out:     A = character
read_tape:
        PUSH    B
        PUSH    D
        PUSH    H
        CALL    tape_in
        POP     H
        POP     D
        POP     B
        ANI     ASCII_MASK
        RET
