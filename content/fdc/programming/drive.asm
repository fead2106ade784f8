; Selects a drive and brings its head to track 0. || Wählt ein Laufwerk und fährt den Kopf auf Spur 0.
; A = control word. Changes A and BC. || A = Steuerwort. Ändert A und BC.
select: OUT  CONTROL    ; the motor runs for 3 s || der Motor läuft 3 s
        MVI  A,ABORT    ; whatever it was doing || was immer er gerade tut
        OUT  COMMAND
        LXI  B,42000    ; 0.5 s to come up to speed || 0,5 s bis zur Drehzahl
.spin:  DCX  B
        MOV  A,B
        ORA  C
        JNZ  .spin
        IN   DATA       ; clears an old DRQ || löscht ein altes DRQ
        MVI  A,RESTORE  ; goes on in execute || weiter in execute

; Sends the command in A and waits for its end. || Sendet das Kommando in A und wartet auf sein Ende.
execute:
        CALL issue
.busy:  IN   STATUS
        ANI  BUSY
        JNZ  .busy
        RET

; Sends the command in A and lets the status settle. || Sendet das Kommando in A und lässt dem Status Zeit.
issue:  OUT  COMMAND
        MVI  A,8        ; 56 microseconds || 56 Mikrosekunden
.pause: DCR  A
        JNZ  .pause
        RET
