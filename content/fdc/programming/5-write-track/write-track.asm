; Formats track 0, side 0, in double density. || Formatiert Spur 0, Seite 0, in doppelter Dichte.
        ORG  0E000H
        LXI  SP,STACK
        CALL build
        MVI  A,DRIVE_A
        CALL select
        CALL install

; Your turn: flow chart 5. || Jetzt du: Flussdiagramm 5.
;<
        LXI  H,IMAGE
        MVI  B,PAGES
        MVI  C,0        ; counts 256 bytes || zählt 256 Bytes
        MVI  A,WRITE_TRACK
        OUT  COMMAND    ; also clears an old INTRQ || löscht auch ein altes INTRQ
        EI
next:   MOV  A,M
        OUT  WAIT       ; until DRQ or INTRQ || bis DRQ oder INTRQ
        OUT  DATA
        INX  H
        DCR  C
        JNZ  next
        DCR  B
        JNZ  next
        MVI  A,GAP
fill:   OUT  WAIT       ; up to the index hole || bis zum Indexloch
        OUT  DATA
        JMP  fill
;>
        HLT             ; the end is in finished || das Ende steht in finished

IMAGE   EQU  0E200H
PAGES   EQU  21         ; of 256 bytes || zu 256 Bytes
GAP     EQU  4EH

; Builds the track image, with the byte at INPUT || Baut das Spurabbild, mit dem Byte aus INPUT
; in every data field. || in jedem Datenfeld.
build:  LXI  H,IMAGE
        LXI  D,lead_in
        CALL runs
        MVI  B,1        ; the sector's number || die Sektornummer
.sector:
        LXI  D,id_start
        CALL runs
        MOV  M,B
        INX  H
        LXI  D,id_end
        CALL runs
        LDA  INPUT
        CALL repeat     ; C is 0, so 256 times || C ist 0, also 256-mal
        CALL repeat
        LXI  D,data_end
        CALL runs
        INR  B
        MOV  A,B
        CPI  9
        JNZ  .sector
.pad:   MVI  M,GAP      ; up to a whole page || bis zu vollen 256 Bytes
        INR  L
        JNZ  .pad
        RET

; Copies the runs at DE to HL. Leaves C = 0. || Kopiert die Folgen ab DE nach HL. Danach ist C = 0.
runs:   LDAX D
        MOV  C,A
        ORA  A
        RZ
        INX  D
        LDAX D
        INX  D
        CALL repeat
        JMP  runs

repeat: MOV  M,A        ; C times || C-mal
        INX  H
        DCR  C
        JNZ  repeat
        RET

; Runs: how often, which byte. 0 ends a list. || Folgen: wie oft, welches Byte. 0 beendet eine Liste.
lead_in:  DB 80,GAP, 12,0, 3,0F6H, 1,0FCH, 50,GAP, 0
id_start: DB 12,0, 3,0F5H, 1,0FEH, 2,0, 0
id_end:   DB 1,2, 1,0F7H, 22,GAP, 12,0, 3,0F5H, 1,0FBH, 0
data_end: DB 1,0F7H, 54,GAP, 0

        INCLUDE "../interrupt.asm"

        INCLUDE "../ports.asm"

        INCLUDE "../drive.asm"
