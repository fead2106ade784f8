; Turning a line of assembly into bytes, which go to code_position.
;
; Each routine here may change any register, and ends at line_error if the line is wrong.

PSEUDO_OP_SIZE  EQU     MNEMONIC_WIDTH + 2

pseudo_ops:
        DB      "DB  "
        DW      db_statement
        DB      "DW  "
        DW      dw_statement
        DB      "END "
        DW      end_statement
        DB      "EQU "
        DW      equ_statement
        DB      "ORG "
        DW      org_statement
        DB      END_OF_TABLE

; A line's label is defined last, so that a wrong line can be typed again.
; In:      source_position
assemble_line:
        LXI     H,0
        SHLD    line_label
        LHLD    assembly_address
        SHLD    line_value
        CALL    skip_spaces
        RZ
        LHLD    source_position
        PUSH    H
        CALL    read_symbol
        CALL    accept_inline
        DB      ':'
        JZ      .marked_label
        CALL    find_statement
        POP     B
        JNC     .statement
        PUSH    B
        CALL    skip_spaces
        JZ      line_error              ; a word on its own is more likely a slip than a label
.marked_label:
        POP     H
        SHLD    line_label
        CALL    find_label
        CNC     is_undefined
        JNC     line_error
        CALL    skip_spaces
        JZ      define_line_label
        CALL    read_symbol
        CALL    find_statement
        JC      line_error
.statement:
        CALL    skip_spaces
        CALL    call_de
        CALL    expect_line_end
        ; falls through

; Gives the line's label, if it has one, line_value.
define_line_label:
        LHLD    line_label
        MOV     A,H
        ORA     L
        RZ
        SHLD    source_position
        CALL    read_token
        CALL    enter_label
        MOV     A,M
        ANI     ASCII_MASK
        MOV     M,A
        XCHG
        LHLD    line_value
        MOV     B,H
        MOV     C,L
        LXI     H,LABEL_WIDTH
        DAD     D
        MOV     M,C
        INX     H
        MOV     M,B
        JMP     resolve_references

; Out:     DE = the routine for token, HL = what that takes; CY if there is none
find_statement:
        LXI     H,mnemonics
        LXI     D,MNEMONIC_SIZE
        CALL    find_token
        LXI     D,instruction_statement
        RNC
        LXI     H,pseudo_ops
        LXI     D,PSEUDO_OP_SIZE
        CALL    find_token
        RC
        CALL    load_hl
        XCHG
        RET

; In:      HL = the opcode in an entry of mnemonics
instruction_statement:
        MOV     D,M
        MVI     E,0
        INX     H
        CALL    read_operand
        INX     H
        CALL    read_operand
        LXI     H,line_opcode
        MOV     M,D
        CALL    instruction_length
        STA     line_is_code
        CPI     OP2
        JC      .opcode
        PUSH    PSW
        CALL    expect_separator
        POP     PSW
        JZ      .byte
        CALL    read_word_value
        CALL    .opcode
        JMP     emit_word

.byte:  CALL    read_byte_value
        MOV     L,A
        CALL    .opcode
        MOV     A,L
        JMP     emit_byte

; Keeps HL. Nothing is stored before the whole line has been read.
.opcode:
        CALL    expect_line_end
        LDA     line_opcode
        JMP     emit_byte

; Reads an operand that is part of the opcode, if the instruction has one.
; In:      HL = the address of its kind, D = opcode, E as for expect_separator
; Out:     D = the opcode with the operand, HL as it was
read_operand:
        PUSH    H
        MOV     A,M
        CALL    describe_operand
        JZ      .done
        CALL    expect_separator
        CALL    read_token
        MOV     A,B
.name:  PUSH    PSW                     ; the highest code, less that of the name at HL
        MVI     B,OPERAND_WIDTH
        CALL    match_token
        JZ      .found
        MVI     A,OPERAND_WIDTH
        CALL    add_a_to_hl
        MOV     A,D
        ADD     C
        MOV     D,A
        POP     PSW
        SUB     C
        JNC     .name
        JMP     line_error
.found: POP     PSW
.done:  POP     H
        RET

; Expects a comma before each operand but the first.
; In:      E = the number of operands so far
; Out:     E = one more; only A changes besides
expect_separator:
        MOV     A,E
        INR     E
        ORA     A
        RZ
        CALL    accept_inline
        DB      ','
        RZ
        JMP     line_error

db_statement:
        CALL    starts_string
        JZ      .string
        CALL    read_byte_value
        CALL    emit_byte
.more:  CALL    accept_inline
        DB      ','
        JZ      db_statement
        RET

.string:
        CALL    advance_source
.character:
        CALL    accept_inline
        DB      QUOTE
        JZ      .more
        CPI     EOS
        JZ      line_error
        CALL    emit_byte
        CALL    advance_source
        JMP     .character

; Out:     Z if a string comes next. A single character in quotes is a term instead.
starts_string:
        LHLD    source_position
        MVI     A,QUOTE
        CMP     M
        RNZ
        INX     H
        INX     H
        CMP     M
        JZ      .term
        XRA     A
        RET
.term:  ORA     A
        RET

dw_statement:
        CALL    read_word_value
        CALL    emit_word
        CALL    accept_inline
        DB      ','
        JZ      dw_statement
        RET

equ_statement:
        LDA     line_label + 1          ; the field does not lie in page 0
        ORA     A
        JZ      line_error
        CALL    read_known_value
        SHLD    line_value
        RET

org_statement:
        CALL    read_known_value
        CALL    expect_line_end
        SHLD    line_value
        SHLD    assembly_address
        SHLD    code_position
        RET

end_statement:
        CALL    expect_line_end
        CALL    define_line_label
        JMP     end_assembly

; Out:     HL = value, awaited_label
read_word_value:
        MVI     A,1
        JMP     read_expression

; In:      HL = word, awaited_label
emit_word:
        MOV     A,L
        CALL    emit_byte
        MOV     A,H
        CALL    emit_byte
        LHLD    code_position
        MOV     B,H
        MOV     C,L
        DCX     B
        DCX     B
        LHLD    awaited_label
        XCHG
        MOV     A,D
        ORA     E
        RZ
        JMP     add_reference

; In:      A = byte. Only A and DE change.
emit_byte:
        PUSH    H
        LHLD    code_position
        MOV     M,A
        XCHG
        CALL    drop_references_at
        XCHG
        INX     H
        SHLD    code_position
        POP     H
        RET
