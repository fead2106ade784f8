; MINI-DOS's errors. Each is a place to jump to, from any depth.

input_error:
        CALL    fail
.text:  DB      "FALSCHE EINGABE", EOS

not_ready_error:
        CALL    fail
        DB      "LAUFWERK NICHT BEREIT", EOS

restore_error:
        CALL    fail
        DB      "RUECKSTELL-FEHLER", EOS

seek_error:
        CALL    fail
        DB      "SUCH-FEHLER", EOS

protected_error:
        CALL    fail
        DB      "DISKETTE SCHREIBGESCHUETZT", EOS

read_error:
        CALL    fail
        DB      "LESE-FEHLER", EOS

write_error:
        CALL    fail
        DB      "SCHREIB-FEHLER", EOS

verify_error:
        CALL    fail
        DB      "PRUEF-FEHLER", EOS

name_error:
        CALL    fail
        DB      "UNERLAUBTER NAME", EOS

not_found_error:
        CALL    fail
        DB      "FILE NICHT IM VERZEICHNIS", EOS

too_long_error:
        CALL    fail
        DB      "FILE > 65535 (DEZ.) BYTES", EOS

disk_full_error:
        CALL    fail
        DB      "DISKETTE VOLL", EOS

no_room_error:
        CALL    fail
        DB      "SPEICHERPLATZ AUF DER DISKETTE ZU KLEIN", EOS

directory_error:
        CALL    fail
        DB      "DIRECTORY-FEHLER", EOS

memory_error:
        CALL    fail
        DB      "SPEICHER-FEHLER", EOS

file_type_error:
        CALL    fail
        DB      "FALSCHER FILE-TYP", EOS

no_program_error:
        CALL    fail
        DB      "PROGRAMM-SPEICHER LEER", EOS

; Gives up the command, shows the text that follows the CALL, and goes on at after_error as if
; the menu had called that address.
fail:
        POP     D
        LHLD    caller_stack
        SPHL
        CALL    disk_release
        XCHG
        CALL    show_error
        LHLD    after_error
        CALL    call_hl
        JMP     dos_menu

; Shows an error and waits for Space.
; In:      HL = text
; Changes: A, HL
show_error:
        CALL    new_paragraph
        CALL    print_inline
        DB      BEL, "*** FEHLER: ", EOS
        CALL    print_text
        JMP     ask_for_space
