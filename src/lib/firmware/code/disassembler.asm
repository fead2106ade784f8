; DISASSEMBLER, and the text of an instruction, which the tracer also prints.

LISTING_LABEL_COLUMN EQU     13
LABEL_FIELD     EQU     8
MNEMONIC_FIELD  EQU     5

disassembler_command:
        LXI     H,listing_range
        CALL    ask_start_and_stop
        JC      .end
.line:  CALL    new_paged_line
        CALL    print_code
        MVI     A,LISTING_LABEL_COLUMN
        CALL    print_instruction
        CALL    skip_instruction
        JNZ     .line
.end:   CALL    new_paged_line
        CALL    tab_inline
        DB      LISTING_LABEL_COLUMN + LABEL_FIELD
        CALL    print_inline
        DB      "END", EOS
        RET

; Prints an instruction's address and bytes: E002 21 3412
; In:      HL = instruction
; Changes: A, B
print_code:
        PUSH    H
        CALL    print_address
        CALL    print_space
        CALL    instruction_length
        MOV     B,A
        MOV     A,M
        CALL    print_hex
        CALL    print_space
.data:  DCR     B
        JZ      .done
        INX     H
        MOV     A,M
        CALL    print_hex
        JMP     .data
.done:  POP     H
        RET

; Prints an instruction's label, mnemonic and operands.
; In:      HL = instruction, A = the column of the label
; Changes: A, BC
print_instruction:
        PUSH    D
        PUSH    H
        CALL    tab_to
        MOV     C,A
        CALL    print_label_for
        MVI     A,':'
        CNC     print_char
        MOV     A,C
        ADI     LABEL_FIELD
        CALL    tab_to
        ADI     MNEMONIC_FIELD
        PUSH    PSW

        MOV     D,M
        CALL    find_opcode
        JC      .undefined
        MVI     A,MNEMONIC_WIDTH
        CALL    print_name
        LXI     B,MNEMONIC_WIDTH + 1
        DAD     B
        POP     PSW
        MOV     E,A
        CALL    print_operand
        INX     H
        CALL    print_operand
        POP     H
        CALL    print_data_operand
        POP     D
        RET

.undefined:
        CALL    print_inline
        DB      "DB", EOS
        POP     PSW
        CALL    tab_to
        MOV     A,D
        POP     H
        POP     D
        JMP     print_hex

; In:      D = opcode
; Out:     HL = its entry in mnemonics; CY if it has none
; Changes: A, BC, E
find_opcode:
        LXI     H,mnemonics
.entry: MOV     A,M
        CPI     END_OF_TABLE
        STC
        RZ
        PUSH    H
        LXI     B,MNEMONIC_WIDTH
        DAD     B
        MOV     A,D
        XRA     M
        MOV     E,A                     ; the bits that operands must account for
        CALL    .operand
        CALL    .operand
        POP     H
        RZ
        LXI     B,MNEMONIC_SIZE
        DAD     B
        JMP     .entry

; Clears the next operand's bits in E. Out: Z, and no CY, if none is left.
.operand:
        INX     H
        PUSH    H
        MOV     A,M
        CALL    describe_operand
        POP     H
        CMA
        ANA     E
        MOV     E,A
        RET

; In:      HL = the address of a kind of operand, D = opcode, E as for separate_operand
; Changes: A, BC, E
print_operand:
        PUSH    H
        MOV     A,M
        CALL    describe_operand
        JZ      .done
        CALL    separate_operand
        MOV     A,D
        ANA     B
.skip:  SUB     C
        JC      .print
        INX     H
        INX     H
        INX     H
        JMP     .skip
        ASSERT  OPERAND_WIDTH == 3
.print: MVI     A,OPERAND_WIDTH
        CALL    print_name
.done:  POP     H
        RET

; Prints the byte or word after the opcode, if there is one; a word by its label, if it has one.
; In:      HL = instruction, E as for separate_operand
; Changes: A, E
print_data_operand:
        CALL    instruction_length
        CPI     OP2
        RC
        PUSH    H
        PUSH    PSW
        CALL    separate_operand
        POP     PSW
        INX     H
        MOV     A,M
        CZ      print_hex
        JZ      .done
        CALL    load_hl
        CALL    print_label_for
        CC      print_address
.done:  POP     H
        RET

; Goes to the operands' column before the first operand, and prints a comma before another.
; In:      E = that column, or 0 after the first operand
; Out:     E = 0
; Changes: A
separate_operand:
        MOV     A,E
        MVI     E,0
        ORA     A
        JNZ     tab_to
        MVI     A,','
        JMP     print_char
