; The terminal line, in software: a start bit, seven data bits from the lowest up, then mark.
; SID has the line's true level. SOD is inverted on its way out, so 0 is mark.
;
; The numbers in the comments are T-states. Times are kept in ticks of eight T-states.

TICK            EQU     8
TICK_HZ         EQU     CLOCK_HZ / TICK

SOD_MARK        EQU     SOD_ENABLE
FRAME_BITS      EQU     11              ; with three of mark, which any terminal can follow
MARK_BIT        EQU     80H

; In:      A = character
; Changes: A, BC, DE, HL
serial_send:
        ORI     MARK_BIT                ; also clears CY, which is the start bit
        MOV     C,A
        MVI     B,FRAME_BITS
.bit:   MVI     A,SOD_ENABLE << 1       ;  7
        CMC                             ;  4
        RAR                             ;  4
        SIM                             ;  4
        LXI     D,-.LOOP_TICKS          ; 10
        CALL    wait_bit
        MOV     A,C                     ;  4
        STC                             ;  4    mark moves in behind the data
        RAR                             ;  4
        MOV     C,A                     ;  4
        DCR     B                       ;  4
        JNZ     .bit                    ; 10
        RET
.LOOP_TICKS     EQU     (59 + WAIT_BIT_COST) / TICK

; Waits for a character, and samples each bit in its middle.
; Out:     A = character
; Changes: BC, DE, HL
serial_receive:
        CALL    wait_for_start_bit
        LHLD    bit_time                ; 16
        MOV     A,H                     ;  4
        ORA     A                       ;  4
        RAR                             ;  4
        MOV     H,A                     ;  4
        MOV     A,L                     ;  4
        RAR                             ;  4
        MOV     L,A                     ;  4
        LXI     D,-.START_TICKS         ; 10
        CALL    wait_ticks              ; half a bit
        MVI     B,8                     ; the eighth is mark, or a parity bit to be passed over
.bit:   LXI     D,-.LOOP_TICKS          ; 10
        CALL    wait_bit
        RIM                             ;  4
        RAL                             ;  4
        MOV     A,C                     ;  4
        RAR                             ;  4
        MOV     C,A                     ;  4
        DCR     B                       ;  4
        JNZ     .bit                    ; 10
        ANI     ASCII_MASK
        RET
.START_TICKS    EQU     (54 + WAIT_BIT_COST) / TICK
.LOOP_TICKS     EQU     (44 + WAIT_BIT_COST) / TICK

; Returns just after the line has gone from mark to space.
; Changes: A
wait_for_start_bit:
        RIM
        ORA     A
        JP      wait_for_start_bit
.mark:  RIM
        ORA     A
        JM      .mark
        RET

; Waits for as long as a character takes, so that any on the line can end.
; Changes: B, DE, HL
serial_pause:
        MVI     B,FRAME_BITS
.bit:   LXI     D,0
        CALL    wait_bit
        DCR     B
        JNZ     .bit
        RET

; Waits for the rest of a bit.
; In:      DE = minus the ticks that the caller's loop takes anyway, with WAIT_BIT_COST
; Changes: DE, HL
wait_bit:
        LHLD    bit_time                ; 16
        ; falls through

; Waits for HL + DE ticks.
; Changes: DE, HL
wait_ticks:
        DAD     D                       ; 10
        LXI     D,-24 / TICK            ; 10
.round: NOP                             ;  4
        DAD     D                       ; 10
        JC      .round                  ; 10, or 7 the last time
        RET                             ; 10

; The CALL, the instructions around the loop, and the 16 by which it overshoots on average.
WAIT_BIT_COST   EQU     18 + 46 - 3 + 16
