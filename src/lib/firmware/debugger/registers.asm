; REGISTER, and the lines in which the debugger shows a program.

PC_COLUMN       EQU     1
TRACE_LABEL_COLUMN EQU     6
A_COLUMN        EQU     29
SHOWN_FLAGS     EQU     5
BITS_PER_DIGIT  EQU     4

shown_flag_bits:
        DB      SIGN_FLAG, ZERO_FLAG, HALF_CARRY_FLAG, PARITY_FLAG, CARRY_FLAG

; The bytes between the flags and SP, from left to right.
shown_registers:
        DW      saved_bc + 1, saved_bc, saved_de + 1, saved_de, saved_hl + 1, saved_hl, saved_rim
SHOWN_REGISTER_COUNT EQU     ($ - shown_registers) / 2

register_command:
        CALL    print_register_header
        CALL    new_line
        LHLD    saved_pc
        CALL    print_line_address
        CALL    print_registers
        CALL    new_line

        CALL    tab_inline
        DB      PC_COLUMN
        LXI     H,saved_pc
        CALL    overtype_word
        CALL    tab_inline
        DB      A_COLUMN
        LXI     H,saved_psw + 1
        CALL    overtype_byte
        CALL    overtype_flags
        LXI     D,overtype_byte
        CALL    for_each_register
        LXI     H,saved_sp
        JMP     overtype_word

; Changes: A
print_register_header:
        CALL    new_paged_line
        CALL    print_inline
        DB      " PC   LABEL:  OP   ADR.FELD  A  NZHPC B  C  D  E  H  L  I  SP", EOS
        RET

; Starts a line with the instruction at saved_pc.
; Changes: A, BC, HL
print_next_instruction:
        CALL    new_paged_line
        LHLD    saved_pc
        CALL    print_line_address
        MVI     A,TRACE_LABEL_COLUMN
        JMP     print_instruction

; Ends a line with the saved registers.
; Changes: A, BC, DE, HL
print_registers:
        CALL    tab_inline
        DB      A_COLUMN
        LXI     H,saved_psw + 1
        CALL    .byte
        LXI     H,shown_flag_bits
        MVI     B,SHOWN_FLAGS
.flag:  LDA     saved_psw
        ANA     M
        JZ      .digit
        MVI     A,1
.digit: CALL    print_digit
        INX     H
        DCR     B
        JNZ     .flag
        CALL    print_space
        LXI     D,.byte
        CALL    for_each_register
        LHLD    saved_sp
        JMP     print_address

.byte:  MOV     A,M
        CALL    print_hex
        JMP     print_space

; Calls a routine for each of shown_registers. It gets HL = the byte, and may change any register.
; In:      DE = routine
; Changes: A, BC, HL
for_each_register:
        LXI     H,shown_registers
        MVI     B,SHOWN_REGISTER_COUNT
.next:  PUSH    B
        PUSH    D
        PUSH    H
        CALL    load_hl
        CALL    call_de
        POP     H
        POP     D
        POP     B
        INX     H
        INX     H
        DCR     B
        JNZ     .next
        RET

; The overtype routines read a field whose digits replace those of a value from the left, and move
; on to the next field. After CR they go to the prompt instead. They may change any register.

; In:      HL = the word
overtype_word:
        MVI     B,ADDRESS_DIGITS
        CALL    read_left_digits
        CALL    merge_digits
        INX     H
        MOV     E,D
        MOV     C,B
        JMP     overtype_last_byte

; In:      HL = the byte
overtype_byte:
        MVI     B,2
        CALL    read_left_digits
overtype_last_byte:
        CALL    merge_digits
        JMP     leave_register_field

overtype_flags:
        LXI     B,SHOWN_FLAGS << 8 | FORMAT_BINARY
        CALL    note_field_end
        CALL    read_short_byte
        MOV     A,B
        STA     register_key
        LXI     D,field
        LXI     H,shown_flag_bits
.flag:  LDAX    D
        CPI     EOS
        JZ      leave_register_field
        CPI     '0'
        LDA     saved_psw
        PUSH    PSW
        ORA     M
        MOV     B,A
        POP     PSW
        MOV     A,B
        JNZ     .store
        XRA     M
.store: STA     saved_psw
        INX     D
        INX     H
        JMP     .flag

leave_register_field:
        LDA     register_key
        CPI     CR
        JZ      prompt
        LDA     next_field_column
        JMP     tab_to

; In:      B = the width of the field that starts at the cursor
; Changes: A
note_field_end:
        LDA     cursor_column
        ADD     B
        INR     A
        STA     next_field_column
        RET

; In:      B = the width of the field
; Out:     DE = the digits, moved to its left end; BC = ones in the bits to their right
; Changes: A
read_left_digits:
        PUSH    H
        CALL    note_field_end
        LXI     D,hex_filter
        CALL    read_field
        STA     register_key
        MOV     A,B
        SUB     C
        ADD     A
        ADD     A
        ASSERT  BITS_PER_DIGIT == 4
        MOV     C,A
        MVI     B,HEX_BASE
        CALL    field_value
        LXI     D,0
.shift: DCR     C
        JM      .done
        DAD     H
        XCHG
        DAD     H
        INX     H
        XCHG
        JMP     .shift
.done:  MOV     B,D
        MOV     C,E
        XCHG
        POP     H
        RET

; In:      HL = a byte, C = the bits of it to keep, E = the others
; Changes: A
merge_digits:
        MOV     A,M
        ANA     C
        ORA     E
        MOV     M,A
        RET
