; Writes sector 4 of track 7, by polling. || Schreibt Sektor 4 der Spur 7, mit Statusabfrage.
        ORG  0E000H
        LXI  SP,STACK
        MVI  A,DRIVE_A+SIDE_1+SINGLE
        CALL select
        INCLUDE "../place.asm"

; Your turn: flow chart 1. || Jetzt du: Flussdiagramm 1.
;<
        MVI  A,4
        OUT  SECTOR
        LXI  H,BUFFER
        MVI  A,WRITE_SECTOR
        CALL issue
poll:   IN   STATUS
        RRC             ; BUSY into the carry || BUSY ins Carry
        JNC  done
        RRC             ; DRQ into the carry || DRQ ins Carry
        JNC  poll
        MOV  A,M
        OUT  DATA
        INX  H
        JMP  poll
;>
done:   HLT

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
