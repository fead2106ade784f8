; Reads sector 4 of track 7, with the wait port. || Liest Sektor 4 der Spur 7, mit dem Warteport.
        ORG  0E000H
        LXI  SP,STACK
        MVI  A,DRIVE_A
        CALL select
        INCLUDE "../place.asm"
        CALL install

; Your turn: flow chart 4. || Jetzt du: Flussdiagramm 4.
;<
        MVI  A,4
        OUT  SECTOR
        LXI  H,BUFFER
        MVI  A,READ_SECTOR
        OUT  COMMAND    ; also clears an old INTRQ || löscht auch ein altes INTRQ
        EI
next:   OUT  WAIT       ; until DRQ or INTRQ || bis DRQ oder INTRQ
        IN   DATA
        MOV  M,A
        INX  H
        JMP  next
;>
        HLT             ; the end is in finished || das Ende steht in finished

        INCLUDE "../interrupt.asm"

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
