; The RAM card at E000. The firmware keeps to F800-FFFF; only FORMAT also uses what lies below.

USER_RAM        EQU     0E000H
SYSTEM_RAM      EQU     0F800H

; Addresses that programs for the original machine rely on

                ORG     0FC32H
user_stack:     DS      2               ; grows down; the 0000 here turns a last RET into a reset

                ORG     0FC80H
hooks:                                  ; jumps that every reset puts back
console_in:     DS      JMP_SIZE        ; Out: A = character
console_out:    DS      JMP_SIZE        ; In: A = character
tape_in:        DS      JMP_SIZE
tape_out:       DS      JMP_SIZE
HOOKS_SIZE      EQU     $ - hooks

rst_2_vector:   DS      JMP_SIZE        ; room for the user's jumps; no reset touches it
rst_3_vector:   DS      JMP_SIZE
rst_5_vector:   DS      JMP_SIZE
rst_5_5_vector: DS      JMP_SIZE
rst_6_vector:   DS      JMP_SIZE
rst_6_5_vector: DS      JMP_SIZE
rst_7_5_vector: DS      JMP_SIZE
                ASSERT  rst_2_vector == 0FC8CH AND rst_7_5_vector == 0FC9EH

                ORG     0FCCFH
monitor_ram:                            ; cleared by a cold start
saved_psw:      DS      2               ; the registers of the program that ran last
saved_bc:       DS      2
saved_de:       DS      2
saved_hl:       DS      2
saved_pc:       DS      2
saved_sp:       DS      2
saved_rim:      DS      1

                ORG     0FCDEH
warm_flag:      DS      1
WARM            EQU     5AH

; The monitor's own

FIELD_CAPACITY  EQU     64

bit_time:       DS      2               ; of the terminal line, in ticks (see serial.asm)
bit_time_check: DS      1               ; the complement of its low byte
stop_text:      DS      2               ; says why the user's program has stopped
field:          DS      FIELD_CAPACITY + 1      ; what read_field has read, and an EOS
MONITOR_RAM_SIZE EQU    $ - monitor_ram
                ASSERT  $ <= system_stack - STACK_SIZE, "The variables run into the stack."

STACK_SIZE      EQU     80H
system_stack    EQU     0FE00H          ; grows down; FE00-FFFF is free
