; Command tables, for the monitor and for MINI-DOS. A command is called by its first letter.
;
;       DB      "NAME", EOS
;       DW      routine
;       ...
;       DB      END_OF_TABLE

END_OF_TABLE    EQU     0

; Finds the command for a letter and prints the rest of its name.
; In:      A = letter, HL = table
; Out:     HL = routine; CY if there is no such command
; Changes: A, B
complete_command:
        MOV     B,A
.entry: MOV     A,M
        CPI     END_OF_TABLE
        STC
        RZ
        CMP     B
        JZ      .found
.skip:  MOV     A,M
        INX     H
        CPI     EOS
        JNZ     .skip
        INX     H                       ; past the routine
        INX     H
        JMP     .entry

.found: INX     H
        CALL    print_text
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        ORA     A
        RET

; Prints each name on a line of its own.
; In:      HL = table
; Changes: A, HL
list_commands:
        MOV     A,M
        CPI     END_OF_TABLE
        RZ
        CALL    new_line
        CALL    print_space
        CALL    print_text
        INX     H                       ; past the routine
        INX     H
        JMP     list_commands
