; Control characters, and what the video card does with them.

EOS             EQU     00H             ; ends a text in memory; never sent
CTRL_C          EQU     03H
BEL             EQU     07H
BS              EQU     08H             ; cursor left
TAB             EQU     09H
LF              EQU     0AH
FF              EQU     0CH             ; clears the screen
CR              EQU     0DH             ; also erases the rest of the line, except in column 0
ESC             EQU     1BH
SPACE           EQU     20H
DEL             EQU     7FH

ASCII_MASK      EQU     7FH
