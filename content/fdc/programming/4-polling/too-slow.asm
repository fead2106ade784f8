; Flow chart 3, tried in double density. || Flussdiagramm 3, in doppelter Dichte versucht.
        ORG  0E000H
        LXI  SP,STACK

; Your turn: into A, the control word for || Jetzt du: nach A das Steuerwort für
; drive A, side 0, double density. || Laufwerk A, Seite 0, doppelte Dichte.
;<
        MVI  A,DRIVE_A
;>
        CALL select
        INCLUDE "../place.asm"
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
done:   HLT

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
