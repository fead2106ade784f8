; MINI-DOS: its variables, the ways in, the commands, and the layers beneath them.

        INCLUDE "dos/layout.asm"
        INCLUDE "dos/ram.asm"

        ORG     DOS_ROM
        INCLUDE "dos/callers.asm"
        INCLUDE "dos/menu.asm"
        INCLUDE "dos/errors.asm"

        INCLUDE "dos/directory.asm"
        INCLUDE "dos/erase.asm"
        INCLUDE "dos/format.asm"
        INCLUDE "dos/load.asm"
        INCLUDE "dos/save.asm"

        INCLUDE "dos/transfer.asm"
        INCLUDE "dos/dialogue.asm"
        INCLUDE "dos/names.asm"
        INCLUDE "dos/blocks.asm"
        INCLUDE "dos/entries.asm"
        INCLUDE "dos/track-image.asm"
        INCLUDE "dos/disk.asm"
        INCLUDE "dos/controller.asm"
        ASSERT  $ <= DOS_ROM_END, "MINI-DOS has outgrown its ROM."
