; The ways into MINI-DOS. A program whose files it is to keep describes itself like this:
;
;       DB      type    ; of the files that it saves. Only TYPE_MAT may load other types.
;       JMP     range   ; Before SAVE, perhaps twice.
;                       ; Out: HL = start, DE = length, or 0 if there is no program
;       JMP     target  ; Before LOAD. In: HL = the start in the directory, DE = length
;                       ; Out: HL = where the file is to go; CY if there is no room for it
;       JMP     loaded  ; After a LOAD that went well. In: HL = the address after the last byte
;
; The three routines may change any register.

; Runs MINI-DOS for the monitor.
; Changes: A, BC, DE, HL
mini_dos:
        LXI     H,monitor_caller
        ; falls through

; Runs MINI-DOS, and returns at QUIT with interrupts disabled and RST 5.5 pointing into its driver.
; In:      HL = the caller's description
; Changes: A, BC, DE, HL
mini_dos_for:
        XCHG
        LXI     H,caller
        LXI     B,CALLER_SIZE
        CALL    copy_memory
        LXI     H,0
        SHLD    save_range
        SHLD    save_range + RANGE_STOP
        DAD     SP
        SHLD    caller_stack
        CALL    fdc_install
        CALL    clear_screen
        CALL    new_paragraph
        CALL    print_inline
        DB      "BFZ-MINI-DOS", EOS
        CALL    print_origin
        JMP     dos_menu

; The monitor has no program of its own, so it asks for the addresses.
monitor_caller:
        DB      TYPE_MAT
        JMP     .range
        JMP     .target
        JMP     .loaded
        ASSERT  $ - monitor_caller == CALLER_SIZE

.range: LXI     H,save_range
        CALL    ask_range
        XCHG
        CALL    reduce_by_de
        INX     H
        MOV     A,H
        ORA     L
        JZ      too_long_error
        XCHG
        RET

.target:
        SHLD    file_start
        CALL    new_line
        LXI     H,file_start
        CALL    ask_start
        ORA     A                       ; no CY
.loaded:
        RET
