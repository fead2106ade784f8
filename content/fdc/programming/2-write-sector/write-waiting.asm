; Writes sector 4 of track 7, with the wait port. || Schreibt Sektor 4 der Spur 7, mit dem Warteport.
        ORG  0E000H
        LXI  SP,STACK
        MVI  A,DRIVE_A
        CALL select
        INCLUDE "../place.asm"
        CALL install

; Your turn: flow chart 2. || Jetzt du: Flussdiagramm 2.
;<
        MVI  A,4
        OUT  SECTOR
        LXI  H,BUFFER
        MVI  A,WRITE_SECTOR
        OUT  COMMAND    ; also clears an old INTRQ || löscht auch ein altes INTRQ
        EI
next:   MOV  A,M        ; ready before it is asked for || liegt bereit, bevor es verlangt wird
        OUT  WAIT       ; until DRQ or INTRQ || bis DRQ oder INTRQ
        OUT  DATA
        INX  H
        JMP  next
;>
        HLT             ; the end is in finished || das Ende steht in finished

        INCLUDE "../interrupt.asm"

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
