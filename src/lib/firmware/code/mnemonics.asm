; How instructions are written. The assembler and the disassembler both read these tables.

OPERAND_WIDTH   EQU     3

; The operands that are part of an opcode: the bits they take, the lowest of those bits, and
; the names in the order of their codes.
operand_kinds:
.none:  DB      0
.target:
        DB      00111000B, 08H, "B  C  D  E  H  L  M  A  "
.source:
        DB      00000111B, 01H, "B  C  D  E  H  L  M  A  "
.pair:  DB      00110000B, 10H, "B  D  H  SP "
.stacked:
        DB      00110000B, 10H, "B  D  H  PSW"
.pointer:
        DB      00010000B, 10H, "B  D  "
.restart:
        DB      00111000B, 08H, "0  1  2  3  4  5  6  7  "

NO_OPERAND      EQU     operand_kinds.none - operand_kinds
TARGET_REGISTER EQU     operand_kinds.target - operand_kinds
SOURCE_REGISTER EQU     operand_kinds.source - operand_kinds
ANY_PAIR        EQU     operand_kinds.pair - operand_kinds
STACKED_PAIR    EQU     operand_kinds.stacked - operand_kinds
POINTER_PAIR    EQU     operand_kinds.pointer - operand_kinds
RESTART_NUMBER  EQU     operand_kinds.restart - operand_kinds

MNEMONIC_WIDTH  EQU     4
MNEMONIC_SIZE   EQU     MNEMONIC_WIDTH + 3

; The name, the opcode with its operands' bits at 0, and the kinds of two operands. Whether data
; follows is in opcode_map. HLT comes before MOV, since it has the code of MOV M,M.
mnemonics:
        DB      "HLT ", 076H, NO_OPERAND, NO_OPERAND
        DB      "MOV ", 040H, TARGET_REGISTER, SOURCE_REGISTER
        DB      "MVI ", 006H, TARGET_REGISTER, NO_OPERAND
        DB      "INR ", 004H, TARGET_REGISTER, NO_OPERAND
        DB      "DCR ", 005H, TARGET_REGISTER, NO_OPERAND
        DB      "LXI ", 001H, ANY_PAIR, NO_OPERAND
        DB      "INX ", 003H, ANY_PAIR, NO_OPERAND
        DB      "DAD ", 009H, ANY_PAIR, NO_OPERAND
        DB      "DCX ", 00BH, ANY_PAIR, NO_OPERAND
        DB      "STAX", 002H, POINTER_PAIR, NO_OPERAND
        DB      "LDAX", 00AH, POINTER_PAIR, NO_OPERAND
        DB      "POP ", 0C1H, STACKED_PAIR, NO_OPERAND
        DB      "PUSH", 0C5H, STACKED_PAIR, NO_OPERAND
        DB      "RST ", 0C7H, RESTART_NUMBER, NO_OPERAND
        DB      "ADD ", 080H, SOURCE_REGISTER, NO_OPERAND
        DB      "ADC ", 088H, SOURCE_REGISTER, NO_OPERAND
        DB      "SUB ", 090H, SOURCE_REGISTER, NO_OPERAND
        DB      "SBB ", 098H, SOURCE_REGISTER, NO_OPERAND
        DB      "ANA ", 0A0H, SOURCE_REGISTER, NO_OPERAND
        DB      "XRA ", 0A8H, SOURCE_REGISTER, NO_OPERAND
        DB      "ORA ", 0B0H, SOURCE_REGISTER, NO_OPERAND
        DB      "CMP ", 0B8H, SOURCE_REGISTER, NO_OPERAND
        DB      "ADI ", 0C6H, NO_OPERAND, NO_OPERAND
        DB      "ACI ", 0CEH, NO_OPERAND, NO_OPERAND
        DB      "SUI ", 0D6H, NO_OPERAND, NO_OPERAND
        DB      "SBI ", 0DEH, NO_OPERAND, NO_OPERAND
        DB      "ANI ", 0E6H, NO_OPERAND, NO_OPERAND
        DB      "XRI ", 0EEH, NO_OPERAND, NO_OPERAND
        DB      "ORI ", 0F6H, NO_OPERAND, NO_OPERAND
        DB      "CPI ", 0FEH, NO_OPERAND, NO_OPERAND
        DB      "RLC ", 007H, NO_OPERAND, NO_OPERAND
        DB      "RRC ", 00FH, NO_OPERAND, NO_OPERAND
        DB      "RAL ", 017H, NO_OPERAND, NO_OPERAND
        DB      "RAR ", 01FH, NO_OPERAND, NO_OPERAND
        DB      "DAA ", 027H, NO_OPERAND, NO_OPERAND
        DB      "CMA ", 02FH, NO_OPERAND, NO_OPERAND
        DB      "STC ", 037H, NO_OPERAND, NO_OPERAND
        DB      "CMC ", 03FH, NO_OPERAND, NO_OPERAND
        DB      "JMP ", 0C3H, NO_OPERAND, NO_OPERAND
        DB      "JNZ ", 0C2H, NO_OPERAND, NO_OPERAND
        DB      "JZ  ", 0CAH, NO_OPERAND, NO_OPERAND
        DB      "JNC ", 0D2H, NO_OPERAND, NO_OPERAND
        DB      "JC  ", 0DAH, NO_OPERAND, NO_OPERAND
        DB      "JPO ", 0E2H, NO_OPERAND, NO_OPERAND
        DB      "JPE ", 0EAH, NO_OPERAND, NO_OPERAND
        DB      "JP  ", 0F2H, NO_OPERAND, NO_OPERAND
        DB      "JM  ", 0FAH, NO_OPERAND, NO_OPERAND
        DB      "CALL", 0CDH, NO_OPERAND, NO_OPERAND
        DB      "CNZ ", 0C4H, NO_OPERAND, NO_OPERAND
        DB      "CZ  ", 0CCH, NO_OPERAND, NO_OPERAND
        DB      "CNC ", 0D4H, NO_OPERAND, NO_OPERAND
        DB      "CC  ", 0DCH, NO_OPERAND, NO_OPERAND
        DB      "CPO ", 0E4H, NO_OPERAND, NO_OPERAND
        DB      "CPE ", 0ECH, NO_OPERAND, NO_OPERAND
        DB      "CP  ", 0F4H, NO_OPERAND, NO_OPERAND
        DB      "CM  ", 0FCH, NO_OPERAND, NO_OPERAND
        DB      "RET ", 0C9H, NO_OPERAND, NO_OPERAND
        DB      "RNZ ", 0C0H, NO_OPERAND, NO_OPERAND
        DB      "RZ  ", 0C8H, NO_OPERAND, NO_OPERAND
        DB      "RNC ", 0D0H, NO_OPERAND, NO_OPERAND
        DB      "RC  ", 0D8H, NO_OPERAND, NO_OPERAND
        DB      "RPO ", 0E0H, NO_OPERAND, NO_OPERAND
        DB      "RPE ", 0E8H, NO_OPERAND, NO_OPERAND
        DB      "RP  ", 0F0H, NO_OPERAND, NO_OPERAND
        DB      "RM  ", 0F8H, NO_OPERAND, NO_OPERAND
        DB      "NOP ", 000H, NO_OPERAND, NO_OPERAND
        DB      "RIM ", 020H, NO_OPERAND, NO_OPERAND
        DB      "SHLD", 022H, NO_OPERAND, NO_OPERAND
        DB      "LHLD", 02AH, NO_OPERAND, NO_OPERAND
        DB      "SIM ", 030H, NO_OPERAND, NO_OPERAND
        DB      "STA ", 032H, NO_OPERAND, NO_OPERAND
        DB      "LDA ", 03AH, NO_OPERAND, NO_OPERAND
        DB      "OUT ", 0D3H, NO_OPERAND, NO_OPERAND
        DB      "IN  ", 0DBH, NO_OPERAND, NO_OPERAND
        DB      "XTHL", 0E3H, NO_OPERAND, NO_OPERAND
        DB      "PCHL", 0E9H, NO_OPERAND, NO_OPERAND
        DB      "XCHG", 0EBH, NO_OPERAND, NO_OPERAND
        DB      "DI  ", 0F3H, NO_OPERAND, NO_OPERAND
        DB      "SPHL", 0F9H, NO_OPERAND, NO_OPERAND
        DB      "EI  ", 0FBH, NO_OPERAND, NO_OPERAND
        DB      END_OF_TABLE

; In:      A = kind of operand
; Out:     B = its bits, C = the lowest of them, HL = its names; Z if there is no operand
; Changes: A
describe_operand:
        LXI     H,operand_kinds
        CALL    add_a_to_hl
        MOV     B,M
        INX     H
        MOV     C,M
        INX     H
        MOV     A,B
        ORA     A
        RET
