; Leads RST 5.5 to finished; EI is still needed. || Führt RST 5.5 nach finished; EI fehlt dann noch.
; Changes A and HL. || Ändert A und HL.
VECTOR  EQU  0FC95H     ; the monitor jumps here || hierher springt der Monitor
install:
        MVI  A,0C3H     ; JMP
        STA  VECTOR
        LXI  H,finished
        SHLD VECTOR+1
        MVI  A,0EH      ; masks all but RST 5.5 || sperrt alles außer RST 5.5
        SIM
        RET

finished:
        IN   STATUS     ; clears INTRQ || löscht INTRQ
        HLT
