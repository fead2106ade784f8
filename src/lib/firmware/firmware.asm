; MFA Lab's firmware for the BFZ/MFA: a monitor and MINI-DOS.
;
; It is written from descriptions of how the original behaves and holds none of its code.
;
; Constants are in capitals, addresses in lower case. The comment above a routine is its
; contract: In, Out, the Errors at which it may end instead of returning, and Changes, which names
; what else it may alter besides the flags.

MONITOR_ROM     EQU     0000H
SP1_ROM         EQU     2000H           ; the range of the software package SP 1; empty
DOS_ROM         EQU     4000H
DOS_ROM_END     EQU     5000H

        INCLUDE "common/ascii.asm"
        INCLUDE "common/cpu.asm"
        INCLUDE "common/fdc-card.asm"
        INCLUDE "common/ram.asm"

        ORG     MONITOR_ROM
        INCLUDE "monitor/vectors.asm"
        INCLUDE "monitor/startup.asm"
        INCLUDE "monitor/program-stop.asm"
        INCLUDE "monitor/prompt.asm"
        INCLUDE "monitor/command-table.asm"
        INCLUDE "monitor/input.asm"
        INCLUDE "monitor/fields.asm"
        INCLUDE "monitor/digits.asm"
        INCLUDE "monitor/output.asm"
        INCLUDE "monitor/numbers.asm"
        INCLUDE "monitor/serial.asm"
        INCLUDE "monitor/baud-rate.asm"
        INCLUDE "monitor/utilities.asm"
        ASSERT  $ <= SP1_ROM, "The monitor has outgrown its ROM."

        INCLUDE "dos/dos.asm"

        END
