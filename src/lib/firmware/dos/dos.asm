; MINI-DOS: its variables and its modules.

        INCLUDE "dos/ram.asm"

        ORG     DOS_ROM
        INCLUDE "dos/menu.asm"
        INCLUDE "dos/dialogue.asm"
        INCLUDE "dos/errors.asm"
        INCLUDE "dos/format.asm"
        INCLUDE "dos/track-image.asm"
        INCLUDE "dos/disk.asm"
        INCLUDE "dos/controller.asm"
        ASSERT  $ <= DOS_ROM_END, "MINI-DOS has outgrown its ROM."
