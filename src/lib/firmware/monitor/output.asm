; Characters and texts. All output goes through the hook console_out.
; Unless its contract says otherwise, a routine here keeps the flags as well as the registers.

CLEAR_SCREEN_MS EQU     240             ; what a terminal is given to clear its screen

; In:      A = character; bit 7 is dropped
print_char:
        PUSH    PSW
        PUSH    B
        PUSH    D
        PUSH    H
        ANI     ASCII_MASK
        CALL    track_column
        CALL    console_out
        POP     H
        POP     D
        POP     B
        POP     PSW
        RET

; Prints the byte that follows the CALL.
print_inline_char:
        XTHL
        PUSH    PSW
        MOV     A,M
        INX     H
        CALL    print_char
        POP     PSW
        XTHL
        RET

; In:      HL = text, ended by EOS
; Out:     HL = the address after the EOS
print_text:
        PUSH    PSW
.next:  MOV     A,M
        INX     H
        CPI     EOS
        CNZ     print_char
        JNZ     .next
        POP     PSW
        RET

; Starts a new line and prints the text that follows the CALL.
print_on_new_line:
        CALL    new_line
        ; falls through

; Prints the text that follows the CALL.
print_inline:
        XTHL
        CALL    print_text
        XTHL
        RET

print_space:
        CALL    print_inline_char
        DB      SPACE
        RET

ring_bell:
        CALL    print_inline_char
        DB      BEL
        RET

; Takes back the character to the left of the cursor.
rub_out:
        CALL    print_inline
        DB      BS, SPACE, BS, EOS
        RET

; Starts a new line with an empty one before it.
new_paragraph:
        CALL    new_line
        ; falls through

new_line:
        CALL    print_inline
        DB      CR, LF, CR, EOS
        ; falls through

; Blanks the place under the cursor, on a terminal that has a screen.
wipe_cursor:
        PUSH    PSW
        CALL    has_screen
        JNC     .done
        CALL    print_inline
        DB      SPACE, BS, EOS
.done:  POP     PSW
        RET

; Clears the screen of a terminal that has one.
; Changes: A, BC, flags
clear_screen:
        CALL    has_screen
        RNC
        CALL    print_inline_char
        DB      FF
        LXI     B,CLEAR_SCREEN_MS
        JMP     delay_ms

; A terminal at 300 baud or less is taken to print on paper.
; Out:     CY if it is faster
; Changes: A, flags
has_screen:
        LDA     bit_time + 1
        CPI     HIGH (TICK_HZ / 400)
        RET
