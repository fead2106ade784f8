; Ports of the FDC card || Ports der FDC-Karte
COMMAND EQU  0C0H       ; when written || beim Schreiben
STATUS  EQU  0C0H       ; when read || beim Lesen
SECTOR  EQU  0C2H
DATA    EQU  0C3H
CONTROL EQU  0C4H
WAIT    EQU  0C8H

; Bits of the control word || Bits des Steuerworts
DRIVE_A EQU  01H
SINGLE  EQU  04H        ; single density || einfache Dichte
SIDE_1  EQU  08H

; Bits of the status || Bits des Status
BUSY    EQU  01H
DRQ     EQU  02H

; Commands || Kommandos
RESTORE      EQU 00H
SEEK         EQU 10H
READ_SECTOR  EQU 80H
WRITE_SECTOR EQU 0A0H
ABORT        EQU 0D0H   ; FORCE INTERRUPT
WRITE_TRACK  EQU 0F0H

; Memory || Speicher
BUFFER  EQU  0E800H
INPUT   EQU  0F700H
STACK   EQU  0F800H
