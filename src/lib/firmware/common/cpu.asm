; The 8085 on the CPU card.

CLOCK_HZ        EQU     2_000_000

JMP_OPCODE      EQU     0C3H
JMP_SIZE        EQU     3
PAGE_SIZE       EQU     100H

; RIM
SID             EQU     80H

; SIM
SOD_ENABLE      EQU     40H
MASK_ENABLE     EQU     08H
MASK_7_5        EQU     04H
MASK_6_5        EQU     02H
