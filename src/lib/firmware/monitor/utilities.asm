; Small routines that belong to no command.

; Calls the routine whose address is in HL.
call_hl:
        PCHL

; Calls the routine whose address is in DE.
call_de:
        PUSH    D
        RET

; Out:     HL = the word that HL pointed at
; Changes: A
load_hl:
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        RET

; In:      DE = word, HL = address
; Out:     HL = the address after it
store_de:
        MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        RET

; Out:     HL = HL + A
; Changes: A
add_a_to_hl:
        ADD     L
        MOV     L,A
        RNC
        INR     H
        RET

; Out:     HL = HL - DE
; Changes: A
subtract_de:
        MOV     A,L
        SUB     E
        MOV     L,A
        MOV     A,H
        SBB     D
        MOV     H,A
        RET

; In:      HL = where a range is kept, DE = address
; Out:     CY unless the address is in the range
; Changes: A, HL
range_holds:
        MOV     A,E
        SUB     M
        INX     H
        MOV     A,D
        SBB     M
        RC
        INX     H
        CALL    load_hl
        JMP     compare_hl_de

; Steps through a range, which may end at FFFF.
; In:      HL = address, DE = the range's last
; Out:     HL = the next address; Z if the range is done, CY if it goes on
; Changes: A
next_in_range:
        CALL    compare_hl_de
        INX     H
        RET

; Out:     CY if HL < DE, Z if they are equal
; Changes: A
compare_hl_de:
        MOV     A,H
        CMP     D
        RNZ
        MOV     A,L
        CMP     E
        RET

; In:      HL = start, BC = number of bytes (not 0), A = value
; Out:     HL = the address after the last
; Changes: A, BC
fill_memory:
        PUSH    D
        MOV     E,A
.byte:  MOV     M,E
        INX     H
        DCX     B
        MOV     A,B
        ORA     C
        JNZ     .byte
        POP     D
        RET

; Copies from the lowest address up.
; In:      DE = source, HL = target, BC = number of bytes (not 0)
; Out:     DE, HL = the addresses after the last
; Changes: A, BC
copy_memory:
        LDAX    D
        MOV     M,A
        INX     D
        INX     H
        DCX     B
        MOV     A,B
        ORA     C
        JNZ     copy_memory
        RET

; In:      BC = milliseconds (not 0)
; Changes: A, BC
delay_ms:
        MVI     A,.ROUNDS               ;  7 T-states
.round: DCR     A                       ;  4
        JNZ     .round                  ; 10, or 7 the last time
        DCX     B                       ;  6
        MOV     A,B                     ;  4
        ORA     C                       ;  4
        JNZ     delay_ms                ; 10
        RET
.ROUNDS         EQU     (CLOCK_HZ / 1000 - 28 + 7) / 14         ; to the nearest
