; The FORMAT command.
;
; A track takes three turns of the diskette: one to write it and two to read its sectors back.
; That makes 48 s for the 80 tracks, as long as the work between two tracks fits in the last gap.

format_command:
        CALL    new_paragraph
        CALL    print_inline
        DB      BEL, "A C H T U N G !", CR, LF
        DB      "PROGRAMME IM BEREICH E000 - FFFF (Z. B. SPS)", CR, LF
        DB      "UND DATEN AUF DER DISKETTE WERDEN ZERSTOERT !", EOS
        LXI     H,.diskette
        SHLD    after_error

.diskette:
        CALL    ask_drive
        CALL    new_paragraph
        CALL    print_inline
        DB      'DISKETTE IN LAUFWERK "', EOS
        CALL    print_char
        CALL    print_inline
        DB      '", DANN <SPACE>', EOS
        CALL    wait_for_space

        CALL    disk_select
        CALL    disk_restore_for_writing
        CALL    format_cylinders
        CALL    write_empty_directory
        CALL    disk_release

        CALL    new_paragraph
        CALL    print_inline
        DB      "*** DISKETTE FORMATIERT UND GEPRUEFT", CR, LF
        DB      "*** VERZEICHNIS ANGELEGT", EOS
        JMP     .diskette

; Prints a dash for each cylinder and turns it into a plus when both sides are done.
; In:      the head on cylinder 0
; Changes: A, BC, DE, HL
format_cylinders:
        MVI     B,CYLINDERS
        CALL    start_progress
        CALL    build_track_image

        MVI     D,0
.cylinder:
        MVI     E,0
        CALL    format_track
        INR     E
        CALL    format_track
        INR     D
        MOV     A,D
        CPI     CYLINDERS
        CC      disk_step_in
        CALL    show_progress           ; meanwhile the head settles
        MOV     A,D
        CPI     CYLINDERS
        JC      .cylinder
        RET

; Writes a track until all its sectors can be read.
; In:      D = the cylinder that the head is on, E = side
; Changes: A, BC, HL
format_track:
        MOV     A,E
        CALL    disk_use_side
        CALL    label_track_image
        MVI     B,TRIES
.write: LXI     H,track_image
        MVI     A,TRACK_IMAGE_PAGES
        CALL    disk_write_track
        MVI     C,1
.sector:
        CALL    disk_check_sector
        JNZ     .unreadable
        INR     C
        MOV     A,C
        CPI     SECTORS + 1
        JC      .sector
        RET

.unreadable:
        DCR     B
        JNZ     .write
        JMP     verify_error

; Changes: A, BC, HL
write_empty_directory:
        MVI     A,FREE_ENTRY
        CALL    fill_buffer
        CALL    disk_restore
        MVI     C,1
.sector:
        CALL    write_buffer
        INR     C
        MOV     A,C
        CPI     DIRECTORY_SIZE + 1
        JC      .sector
        RET
