; COPY, WRITE CONSTANT, VERIFY and RAM-TEST.

FIRST_TEST_PATTERN EQU     55H
SECOND_TEST_PATTERN EQU     0AAH

copy_command:
        CALL    ask_block
        PUSH    H
        LXI     H,copy_target
        CALL    ask_address
        DB      " ZIEL -BER =", EOS
        MOV     B,H
        MOV     C,L
        POP     H
        ; falls through

; Copies a block, from the end at which it does not overwrite itself.
; In:      HL = start, DE = stop, BC = target
; Errors:  as store_checked
; Changes: A, BC, DE, HL
move_block:
        MOV     A,L
        SUB     C
        MOV     A,H
        SBB     B
        JC      .from_top
.up:    MOV     A,M
        CALL    store_checked
        INX     B
        CALL    next_in_range
        JNZ     .up
        RET

.from_top:
        XCHG
        PUSH    H
        CALL    subtract_de
        DAD     B
        MOV     B,H
        MOV     C,L
        POP     H
.down:  MOV     A,M
        CALL    store_checked
        DCX     B
        CALL    compare_hl_de
        DCX     H
        JNZ     .down
        RET

write_constant_command:
        CALL    ask_block
        CALL    ask_format
        CALL    print_on_new_line
        DB      " DATA      =", EOS
        CALL    read_required_byte
        ; falls through

; In:      HL = start, DE = stop, A = value
; Errors:  as store_checked
; Changes: A, BC, HL
fill_block:
        MOV     B,H
        MOV     C,L
        CALL    store_checked
        CALL    next_in_range
        RZ
        LDAX    B
        JMP     fill_block

; Reads a byte that has no default: an empty field rings the bell.
; In:      C = format
; Out:     A = byte
; Changes: B
read_required_byte:
        CALL    read_byte
        RNZ
        CALL    ring_bell
        JMP     read_required_byte

; In:      A = byte, BC = address
; Errors:  sp1_prompt, with a message, if the byte does not stay there
store_checked:
        PUSH    H
        MOV     H,B
        MOV     L,C
        MOV     M,A
        CMP     M
        POP     H
        RZ
        CALL    print_on_new_line
        DB      " ***", BEL, " KEIN RAM ***", EOS
        JMP     sp1_prompt

verify_command:
        CALL    ask_block
        PUSH    H
        LXI     H,verify_target
        CALL    ask_address
        DB      " VERGL-BER =", EOS
        MOV     B,H
        MOV     C,L
        POP     H
.byte:  LDAX    B
        CMP     M
        CNZ     .report
        INX     B
        CALL    next_in_range
        JNZ     .byte
        RET

.report:
        CALL    new_paged_line
        CALL    .side
        CALL    print_inline
        DB      "     ", EOS
        PUSH    H
        MOV     H,B
        MOV     L,C
        CALL    .side
        POP     H
        RET

.side:  CALL    print_address
        CALL    print_inline
        DB      " ---> ", EOS
        MOV     A,M
        JMP     print_hex

ram_test_command:
        CALL    ask_block
        PUSH    H
        MVI     C,FIRST_TEST_PATTERN
        CALL    .pass
        POP     H
        MVI     C,SECOND_TEST_PATTERN

; A byte is put back before the next CALL, so the monitor's own RAM can be tested too.
.pass:  MOV     B,M
        MOV     M,C
        MOV     A,M
        MOV     M,B
        CMP     C
        CNZ     .report
        CALL    next_in_range
        JNZ     .pass
        RET

.report:
        MOV     B,A
        CALL    print_on_new_line
        DB      " ADR: ", EOS
        CALL    print_address
        CALL    print_inline
        DB      "    SOLL: ", EOS
        MOV     A,C
        CALL    print_hex
        CALL    print_inline
        DB      "   IST: ", EOS
        MOV     A,B
        JMP     print_hex
