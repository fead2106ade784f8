; Printing numbers. These routines keep the flags as well as the registers.

FORMAT_ASCII    EQU     0
FORMAT_BINARY   EQU     1
FORMAT_DECIMAL  EQU     2
FORMAT_HEX      EQU     3               ; and anything higher

; In:      A = byte, C = format
print_formatted:
        PUSH    PSW
        PUSH    H
        MOV     H,A
        CALL    .print
        POP     H
        POP     PSW
        RET

.print: MOV     A,C
        CPI     FORMAT_BINARY
        MOV     A,H
        JC      print_ascii
        JZ      print_binary
        MOV     A,C
        CPI     FORMAT_DECIMAL
        MOV     A,H
        JZ      print_decimal
        JMP     print_hex
        ASSERT  FORMAT_ASCII < FORMAT_BINARY

; Prints a dot and the character, or two hex digits if it is not printable.
; In:      A = byte
; Changes: flags
print_ascii:
        CPI     SPACE
        JC      print_hex
        CPI     DEL
        JNC     print_hex
        CALL    print_inline_char
        DB      '.'
        JMP     print_char

; Prints four hex digits.
; In:      HL = address
print_address:
        PUSH    PSW
        MOV     A,H
        CALL    print_hex
        MOV     A,L
        CALL    print_hex
        POP     PSW
        RET

; Prints two hex digits.
; In:      A = byte
print_hex:
        PUSH    PSW
        RRC
        RRC
        RRC
        RRC
        CALL    print_digit
        POP     PSW
        ; falls through

; In:      A = digit, in the low four bits
print_digit:
        PUSH    PSW
        CALL    digit_character
        CALL    print_char
        POP     PSW
        RET

; In:      A = digit, in the low four bits
; Out:     A = its character
; Changes: flags
digit_character:
        ANI     0FH
        ADI     '0'
        CPI     '9' + 1
        RC
        ADI     'A' - '9' - 1
        RET

; Prints eight binary digits.
; In:      A = byte
print_binary:
        PUSH    PSW
        PUSH    B
        MVI     B,8
.bit:   RLC
        MOV     C,A
        ANI     1
        CALL    print_digit
        MOV     A,C
        DCR     B
        JNZ     .bit
        POP     B
        POP     PSW
        RET

; Prints three decimal places, with spaces for leading zeros.
; In:      A = byte
print_decimal:
        PUSH    PSW
        PUSH    B
        PUSH    D
        MOV     D,A
        MVI     B,100
        CALL    .place
        MVI     B,10
        CALL    .place
        CALL    print_digit
        POP     D
        POP     B
        POP     PSW
        RET

; In: A = what is left to print, B = the value of this place, D = the whole number
; Out: A = the remainder
.place: MVI     C,-1
.count: INR     C
        SUB     B
        JNC     .count
        ADD     B
        MOV     E,A
        MOV     A,D
        CMP     B
        MOV     A,C
        CC      print_space
        CNC     print_digit
        MOV     A,E
        RET
