; Reads sector 4 of track 7, by polling. || Liest Sektor 4 der Spur 7, mit Statusabfrage.
        ORG  0E000H
        LXI  SP,STACK
        MVI  A,DRIVE_A+SIDE_1+SINGLE
        CALL select
        INCLUDE "../place.asm"

; Your turn: flow chart 3. || Jetzt du: Flussdiagramm 3.
;<
        MVI  A,4
        OUT  SECTOR
        LXI  H,BUFFER
        MVI  A,READ_SECTOR
        CALL issue
poll:   IN   STATUS
        RRC             ; BUSY into the carry || BUSY ins Carry
        JNC  done
        RRC             ; DRQ into the carry || DRQ ins Carry
        JNC  poll
        IN   DATA
        MOV  M,A
        INX  H
        JMP  poll
;>
done:   HLT

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
