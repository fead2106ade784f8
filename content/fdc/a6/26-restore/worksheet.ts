import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { fitted } from '../../conditions';
import {
  COMMAND_CONTROLS,
  COMMANDS,
  lastCommand,
  registerAddress,
  registerContents,
  REGISTERS,
  trackZeroLevel,
} from '../../controller-cells';
import { A_SELECTED, headOn } from '../../drive-conditions';
import { STAGES } from '../../stages';

const RESTORED = [...A_SELECTED, fitted('IC15'), lastCommand(COMMANDS.restore), headOn(0)];

export default {
  id: 'a6.26',
  number: 'A6.26',
  title: { de: 'Zurück auf Spur 0', en: 'Back to track 0' },
  stage: STAGES.controller,
  start: BENCHES.stepper,
  equipment: ['board', 'generator', 'display', 'drive A', 'probe'],
  tasks: [
    {
      id: 'command',
      title: { de: 'RESTORE ausgeben', en: 'Give the RESTORE command' },
      hint: {
        de: 'Leuchtet die LED nicht, schreibe erst `01` nach `00C4`. Schreibe dann `00` nach `00C0`.',
        en: 'If the LED is dark, write `01` to `00C4` first. Then write `00` to `00C0`.',
      },
      items: [
        {
          id: 'address',
          label: { de: 'Adresse des Kommandoregisters', en: 'Address of the command register' },
          cell: registerAddress(REGISTERS.command),
        },
        {
          id: 'write',
          label: { de: 'Schreibe `00` hinein.', en: 'Write `00` to it.' },
          cell: done(RESTORED, { where: COMMAND_CONTROLS }),
        },
      ],
    },
    {
      id: 'result',
      title: { de: 'Hat es geklappt?', en: 'Did it work?' },
      hint: {
        de: 'Stelle `00C1` ein und raste IOR mit HOLD ein, um das Spurregister zu lesen. Für den Pegel setzt du den Logiktester auf `MP.C`.',
        en: 'Set `00C1` and latch IOR with HOLD to read the track register. For the level, put the logic probe on `MP.C`.',
      },
      items: [
        {
          id: 'address',
          label: { de: 'Adresse des Spurregisters', en: 'Address of the track register' },
          cell: registerAddress(REGISTERS.track),
        },
        {
          id: 'track',
          label: { de: 'Inhalt des Spurregisters', en: 'Contents of the track register' },
          cell: registerContents(REGISTERS.track, '00', RESTORED),
        },
        {
          id: 'sensor',
          label: { de: '`/TRACK0` an `MP.C`', en: '`/TRACK0` at `MP.C`' },
          cell: trackZeroLevel('L', RESTORED),
        },
      ],
    },
  ],
} satisfies Worksheet;
