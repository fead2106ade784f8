import { bit, done, predict, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import {
  COMMAND_CONTROLS,
  COMMANDS,
  commandWord,
  lastCommand,
  registerAddress,
  registerContents,
  REGISTERS,
  trackZeroLevel,
} from '../../controller-cells';
import { A_SELECTED, headOn, offTrackZero } from '../../drive-conditions';
import { STAGES } from '../../stages';

const STEPPED_IN = [...A_SELECTED, lastCommand(COMMANDS.stepIn)];

export default {
  id: 'a6.28',
  number: 'A6.28',
  title: { de: 'Fünf Spuren nach innen', en: 'Five tracks inwards' },
  stage: STAGES.controller,
  start: BENCHES.stepper,
  equipment: ['board', 'generator', 'display', 'drive A', 'probe'],
  tasks: [
    {
      id: 'status',
      title: { de: 'Der Status über Spur 0', en: 'The status over track 0' },
      hint: {
        de: 'Wähle Laufwerk A aus und gib RESTORE, falls der Kopf woanders steht. Stelle dann `00C0` ein und raste IOR mit HOLD ein. B2 ist das dritte Bit von rechts.',
        en: 'Select drive A, and give RESTORE if the head is elsewhere. Then set `00C0` and latch IOR with HOLD. B2 is the third bit from the right.',
      },
      items: [
        {
          id: 'address',
          label: { de: 'Adresse des Statusregisters', en: 'Address of the status register' },
          cell: registerAddress(REGISTERS.status),
        },
        {
          id: 'contents',
          label: { de: 'Sein Inhalt', en: 'Its contents' },
          cell: registerContents(REGISTERS.status, 'xxxxx1xx', [...A_SELECTED, headOn(0)]),
        },
        {
          id: 'b2',
          label: { de: 'Bit B2 darin', en: 'Bit B2 of that' },
          cell: predict(bit(1), {
            miss: {
              de: 'Zähle von rechts und beginne mit B0.',
              en: 'Count from the right, starting with B0.',
            },
          }),
        },
      ],
    },
    {
      id: 'steps',
      title: 'STEP IN',
      hint: {
        de: 'Löse IOR, stelle `00C0` und `50` ein und tippe fünfmal auf IOW. Hast du dich verzählt, gib `00` und fang neu an.',
        en: 'Release IOR, set `00C0` and `50`, and tap IOW five times. If you lose count, give `00` and start again.',
      },
      items: [
        {
          id: 'address',
          label: { de: 'Adresse für das Kommando', en: 'Address for the command' },
          cell: registerAddress(REGISTERS.command),
        },
        {
          id: 'data',
          label: { de: 'Kommandowort', en: 'Command word' },
          cell: commandWord(COMMANDS.stepIn),
        },
        {
          id: 'five',
          label: { de: 'Gib es fünfmal aus.', en: 'Give it five times.' },
          cell: done([...STEPPED_IN, headOn(5)], { where: COMMAND_CONTROLS }),
        },
        {
          id: 'sensor',
          label: { de: '`/TRACK0` an `MP.C`', en: '`/TRACK0` at `MP.C`' },
          cell: trackZeroLevel('H', [...STEPPED_IN, offTrackZero]),
        },
      ],
    },
  ],
} satisfies Worksheet;
