; Cold start, warm start and TRAP. Each ends at the prompt.

reset:
        DI
        LXI     SP,system_stack
        CALL    restore_console
        CALL    usart_initialise
        CALL    is_warm
        JNZ     cold_start
        CALL    serial_pause            ; the reset may have cut a character short
        CALL    print_on_new_line
        DB      " *** RESET ***", EOS
        JMP     prompt

cold_start:
        LXI     H,monitor_ram
        LXI     B,MONITOR_RAM_SIZE
        XRA     A
        CALL    fill_memory
        LXI     H,0
        SHLD    user_stack
        LXI     H,user_stack
        SHLD    saved_sp
        MVI     A,FORMAT_HEX
        STA     data_format

        CALL    connect_terminal
        CALL    print_on_new_line
        DB      "MFA-LAB-MONITOR", EOS
        CALL    print_origin
        CALL    new_line
        CALL    help_command
        JMP     prompt

; TRAP measures the baud rate anew and keeps everything else.
restart:
        LXI     SP,system_stack
        CALL    restore_console
        CALL    connect_terminal
        CALL    print_on_new_line
        DB      " *** MONITOR RESTART ***", EOS
        JMP     prompt

; Says whose firmware this is, under a banner.
print_origin:
        CALL    print_on_new_line
        DB      "EIGENE FIRMWARE VON MFA LAB, KEIN ORIGINAL-ROM", CR, LF
        DB      "MFA LAB'S OWN FIRMWARE, NOT AN ORIGINAL ROM", EOS
        RET

; Waits for Space, takes the baud rate from it and clears the screen. From then on, a reset is warm.
; Changes: A, BC, DE, HL
connect_terminal:
        CALL    measure_bit_time
        SHLD    bit_time
        MOV     A,L
        CMA
        STA     bit_time_check
        MVI     A,WARM
        STA     warm_flag
        CALL    serial_pause
        JMP     clear_screen

; Tells whether the RAM has been set up. Fresh RAM can hold the flag by chance, hence the check.
; Out:     Z if it has
; Changes: A, HL
is_warm:
        LDA     warm_flag
        CPI     WARM
        RNZ
        LDA     bit_time
        CMA
        LXI     H,bit_time_check
        CMP     M
        RET

; Lets the terminal line rest and points the hooks at the monitor's own routines.
; Changes: A, BC, DE, HL
restore_console:
        MVI     A,SOD_MARK
        SIM
        LXI     D,.jumps
        LXI     H,hooks
        LXI     B,HOOKS_SIZE
        JMP     copy_memory

.jumps: JMP     serial_receive
        JMP     serial_send
        JMP     usart_receive
        JMP     usart_send
        ASSERT  $ - .jumps == HOOKS_SIZE
