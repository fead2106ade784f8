; Moves the head to the track that INPUT names. || Fährt den Kopf auf die Spur, die in INPUT steht.
        ORG  0E000H
        LXI  SP,STACK

; Your turn: select drive A, then seek. || Jetzt du: Wähle Laufwerk A, dann SEEK.
;<
        MVI  A,DRIVE_A
        CALL select
        LDA  INPUT
        OUT  DATA       ; where SEEK is to go || das Ziel für SEEK
        MVI  A,SEEK
        CALL execute
;>
        HLT

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
