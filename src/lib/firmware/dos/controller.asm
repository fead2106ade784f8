; Running one command on the FD1793 (sections 4.5.3 and 5.1 of the manual).
;
; A byte passes every 64 T-states, too fast to poll for. So each transfer begins with a write to
; the wait port, which holds the CPU in its next opcode fetch until the controller raises DRQ.
;
; Every command ends with INTRQ, which frees the CPU as well and causes RST 5.5 after one more
; instruction. The handler does not go back to where it interrupted: it returns the status to
; whoever called fdc_move_head, fdc_receive or fdc_send. These must therefore have nothing on the
; stack while interrupts are enabled. There is no time-out; a command that never ends needs a reset.

; Points RST 5.5 at the handler and masks the other interrupts.
; Changes: A, HL
fdc_install:
        DI
        MVI     A,JMP_OPCODE
        STA     rst_5_5_vector
        LXI     H,fdc_interrupt
        SHLD    rst_5_5_vector + 1
        MVI     A,MASK_ENABLE | MASK_7_5 | MASK_6_5
        SIM
        RET

; Leaves interrupts disabled.
fdc_interrupt:
        INX     SP                      ; drops the address at which the CPU was interrupted
        INX     SP
        IN      FDC_STATUS              ; also clears INTRQ
        RET

; Writes the control word, which also keeps the motor running.
; Changes: A
fdc_select:
        PUSH    H
        LDA     drive_select
        LXI     H,side_select
        ORA     M
        OUT     DRIVE_CONTROL
        POP     H
        RET

; Gives the controller a command, which also clears an INTRQ left over from a reset.
; In:      A = command
fdc_start:
        PUSH    PSW
        CALL    fdc_select
        IN      FDC_DATA                ; a DRQ left over would let the first wait fall through
        POP     PSW
        OUT     FDC_COMMAND
        RET

; In:      A = command
; Out:     A = status
fdc_move_head:
        CALL    fdc_start
        ; falls through

await_interrupt:
        EI
        HLT

; Takes no more than the given number of bytes, whatever the diskette and the card do.
; In:      A = command, HL = target, B = length in pages, DE = step from one address to the next
; Out:     A = status, B = pages not filled
; Changes: C, HL
fdc_receive:
        MVI     C,LOW PAGE_SIZE
        CALL    fdc_start
        EI
.byte:  OUT     WAIT_PORT               ; 10 T-states
        IN      FDC_DATA                ; 10
        MOV     M,A                     ;  7
        DAD     D                       ; 10
        DCR     C                       ;  4
        JNZ     .byte                   ; 10, so 51 for a byte
        DCR     B
        JNZ     .byte                   ; 62 at the end of a page
        JMP     await_interrupt

; Sends the data, and then gap bytes for as long as the controller asks for more.
; In:      A = command, HL = data, B = length in pages
; Out:     A = status
; Changes: BC, HL
fdc_send:
        MVI     C,LOW PAGE_SIZE
        CALL    fdc_start
        EI
.byte:  MOV     A,M                     ;  7 T-states
        OUT     WAIT_PORT               ; 10
        OUT     FDC_DATA                ; 10
        INX     H                       ;  6
        DCR     C                       ;  4
        JNZ     .byte                   ; 10, so 47 for a byte
        DCR     B
        JNZ     .byte                   ; 58 at the end of a page
        MVI     A,GAP_BYTE
.gap:   OUT     WAIT_PORT
        OUT     FDC_DATA
        JMP     .gap
