; From typed digits to numbers.

BINARY_BASE     EQU     2
DECIMAL_BASE    EQU     10
HEX_BASE        EQU     16

; The filter for a field of hex digits, which CR or Space ends.
hex_filter:
        CPI     CR
        RZ
        CPI     SPACE
        RZ
        CALL    to_letter
        PUSH    B
        MOV     B,A
        CALL    digit_value
        MOV     A,B
        POP     B
        RC
        ORA     A                       ; neither Z nor CY
        RET

; In:      A = character, not a small letter
; Out:     A = its value; CY if it is no hex digit
digit_value:
        SUI     '0'
        RC
        CPI     DECIMAL_BASE
        CMC
        RNC
        SUI     'A' - '0'
        RC
        CPI     HEX_BASE - DECIMAL_BASE
        CMC
        RC
        ADI     DECIMAL_BASE
        RET

; In:      field = digits, B = base
; Out:     HL = their value
; Changes: A, DE
field_value:
        LXI     D,field
        ; falls through

; Reads digits up to the first character that is none. What exceeds 16 bits is lost.
; In:      DE = text, B = base
; Out:     HL = value, DE = the address after the digits
; Changes: A
parse_digits:
        LXI     H,0
.digit: LDAX    D
        CALL    digit_value
        RC
        INX     D
        PUSH    D
        PUSH    B
        XCHG
        MOV     L,A
        MVI     H,0
.times: DAD     D
        DCR     B
        JNZ     .times
        POP     B
        POP     D
        JMP     .digit
