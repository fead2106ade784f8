; Reads 512 bytes in double density, by polling. || Liest 512 Bytes in doppelter Dichte, mit Statusabfrage.
        ORG  0E000H
        LXI  SP,STACK
        MVI  A,DRIVE_A
        CALL select
        INCLUDE "../place.asm"
        MVI  A,4
        OUT  SECTOR
        LXI  H,BUFFER

; Your turn: the command, and a faster loop. || Jetzt du: das Kommando und eine schnellere Schleife.
;<
; It hangs if the sector is never found. || Sie hängt, wenn der Sektor nie gefunden wird.
        LXI  B,0200H    ; B = 2 rounds of C = 256 || B = 2 Runden zu C = 256
        MVI  A,READ_SECTOR
        CALL issue
poll:   IN   STATUS     ; 10 T-states || 10 Takte
        ANI  DRQ        ;  7
        JZ   poll       ;  7 when DRQ is set ||  7, wenn DRQ gesetzt ist
        IN   DATA       ; 10
        MOV  M,A        ;  7
        INX  H          ;  6
        DCR  C          ;  4
        JNZ  poll       ; 10, so 61 for a byte || 10, also 61 je Byte
        DCR  B
        JNZ  poll
;>
finish: IN   STATUS     ; the CRC is still to come || die CRC kommt noch
        ANI  BUSY
        JNZ  finish
        HLT

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
