; INSERT: opens a gap of NOPs in a program, and moves the addresses that point behind it.

insert_command:
        CALL    print_on_new_line
        DB      " PROGRAMM:", EOS
        CALL    ask_block
        SHLD    moved_range
        XCHG
        SHLD    moved_range + RANGE_STOP
        LXI     H,moved_range
        CALL    ask_address
        DB      " INSRT-ADR =", EOS
        XCHG
        LXI     H,block_range
        CALL    range_holds
        JC      .outside

        CALL    print_on_new_line
        DB      " BYTE -ANZ =", EOS
        MVI     C,FORMAT_DECIMAL
        CALL    read_required_byte
        ORA     A
        RZ
        MOV     L,A
        MVI     H,0
        SHLD    gap_size
        CALL    open_gap
        JMP     relocate_program

.outside:
        CALL    print_on_new_line
        DB      " ***", BEL, " INSERT-ADR. LIEGT NICHT IM PGM-BEREICH ***", EOS
        JMP     insert_command

; Moves moved_range up by gap_size, clears the gap and makes block_range as much longer.
; Errors:  as store_checked
; Changes: A, BC, DE, HL
open_gap:
        LHLD    moved_range
        CALL    add_gap
        PUSH    H
        MOV     B,H
        MOV     C,L
        LHLD    moved_range + RANGE_STOP
        XCHG
        LHLD    moved_range
        CALL    move_block
        POP     D
        DCX     D
        LHLD    moved_range
        MVI     A,NOP_OPCODE
        CALL    fill_block
        LHLD    block_range + RANGE_STOP
        CALL    add_gap
        SHLD    block_range + RANGE_STOP
        RET

; Adds gap_size to each 16-bit operand in block_range that points into moved_range.
; Changes: A, B, DE, HL
relocate_program:
        LHLD    block_range
.instruction:
        CALL    instruction_length
        CPI     LONGEST_INSTRUCTION
        CZ      .operand
        XCHG
        LHLD    block_range + RANGE_STOP
        XCHG
        CALL    skip_instruction
        JNZ     .instruction
        RET

.operand:
        PUSH    H
        INX     H
        CALL    load_hl
        XCHG
        LXI     H,moved_range
        CALL    range_holds
        XCHG
        CNC     add_gap
        XCHG
        POP     H
        PUSH    H
        INX     H
        CALL    store_de
        POP     H
        RET

; In, Out: HL = address
add_gap:
        PUSH    D
        XCHG
        LHLD    gap_size
        DAD     D
        POP     D
        RET
