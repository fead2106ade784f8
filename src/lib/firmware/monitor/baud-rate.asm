; Finding the baud rate. A Space is low for six bits and then high for one, and no other
; character has such a ratio:
;
;       ----+                       +---+   +--------
;           | S   0   1   2   3   4 | 5 | 6 |  mark
;           +-----------------------+   +---+
;
; A round of measure_level takes six ticks, so the rounds in six bits are the ticks in one.

SHORTEST_BIT    EQU     TICK_HZ / 2700  ; 2400 and 110 baud, with some margin
LONGEST_BIT     EQU     TICK_HZ / 95

; Waits for a Space and ignores other keys.
; Out:     HL = ticks in one bit
; Changes: A, BC, DE
measure_bit_time:
        CALL    wait_for_start_bit
        MVI     B,0
        CALL    measure_level
        JNC     measure_bit_time
        XCHG
        MVI     B,SID
        CALL    measure_level

        MOV     B,H                     ; low must be more than 5.5 times high
        MOV     C,L
        DAD     H
        DAD     H
        DAD     B
        DAD     H
        DAD     B                       ; 11 * high
        XCHG
        PUSH    H
        DAD     H                       ; 2 * low
        CALL    compare_hl_de
        POP     H
        JC      measure_bit_time

        LXI     D,SHORTEST_BIT
        CALL    compare_hl_de
        JC      measure_bit_time
        RET

; Measures for how long the line keeps its level.
; In:      B = SID for high, 0 for low
; Out:     HL = rounds; CY unless it gave up, at about LONGEST_BIT
; Changes: A
measure_level:
        LXI     H,0
.round: INX     H                       ;  6
        MOV     A,H                     ;  4
        CPI     HIGH LONGEST_BIT        ;  7
        RNC                             ;  6
        RIM                             ;  4
        ANI     SID                     ;  7
        CMP     B                       ;  4
        JZ      .round                  ; 10
        STC
        RET
        ASSERT  6 * TICK == 6 + 4 + 7 + 6 + 4 + 7 + 4 + 10
