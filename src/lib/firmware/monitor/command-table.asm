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
        CALL    find_command
        RC
        ; falls through

; Prints a command's name from its second letter on.
; In:      HL = entry
; Out:     HL = routine; no CY
; Changes: A
finish_command_name:
        INX     H
        CALL    print_text
        CALL    load_hl
        ORA     A
        RET

; In:      A = letter, HL = table
; Out:     HL = entry; CY if there is no such command
; Changes: A, B
find_command:
        MOV     B,A
.entry: MOV     A,M
        CPI     END_OF_TABLE
        STC
        RZ
        CMP     B
        RZ
.skip:  MOV     A,M
        INX     H
        CPI     EOS
        JNZ     .skip
        INX     H                       ; past the routine
        INX     H
        JMP     .entry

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
