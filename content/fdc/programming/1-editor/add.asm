; Adds two bytes. || Addiert zwei Bytes.
FIRST   EQU  0F700H
SECOND  EQU  0F701H
SUM     EQU  0F702H

        ORG  0E000H
        LDA  FIRST
        MOV  B,A
        LDA  SECOND
; Your turn: add B, and store the sum. || Jetzt du: Addiere B und speichere die Summe.
;<
        ADD  B
        STA  SUM
;>
        HLT
