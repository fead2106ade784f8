import { done, integer, predict, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition } from '../../conditions';
import {
  COMMAND_CONTROLS,
  COMMANDS,
  commandWord,
  HEADINGS,
  lastCommand,
  registerAddress,
  registerContents,
  REGISTERS,
} from '../../controller-cells';
import { A_SELECTED, headOn } from '../../drive-conditions';
import { STAGES } from '../../stages';

const ON_TRACK_5 = [...A_SELECTED, headOn(5)];
const STEPPED_OUT = [...A_SELECTED, lastCommand(COMMANDS.stepOut), headOn(0)];

// Switching off, or stepping with no drive selected, parts the count from the head.
const countedAlong = condition(({ display, drives }) => display.byte === drives.A.cylinder, {
  de: 'Das Spurregister passt nicht zum Kopf. Gib RESTORE (`00`) und dann fünfmal `50`.',
  en: 'The track register does not agree with the head. Give RESTORE (`00`), then `50` five times.',
});

export default {
  id: 'a6.29',
  number: 'A6.29',
  title: { de: 'Und wieder zurück', en: 'And back again' },
  stage: STAGES.controller,
  start: BENCHES.track5,
  equipment: ['board', 'generator', 'display', 'drive A', 'probe'],
  tasks: [
    {
      id: 'registers',
      title: { de: 'Nach fünf Schritten', en: 'After five steps' },
      hint: {
        de: 'Lies `00C1` und `00C0` mit eingerastetem IOR. Steht der Kopf falsch, schreibe `01` nach `00C4`, dann `00` und fünfmal `50` nach `00C0`.',
        en: 'Read `00C1` and `00C0` with IOR latched. If the head is in the wrong place, write `01` to `00C4`, then `00` and five times `50` to `00C0`.',
      },
      columns: { address: HEADINGS.address, contents: HEADINGS.contents },
      rows: [
        {
          id: 'track',
          label: REGISTERS.track.name,
          cells: {
            address: registerAddress(REGISTERS.track),
            contents: registerContents(REGISTERS.track, '00000101', [...ON_TRACK_5, countedAlong]),
          },
        },
        {
          id: 'status',
          label: REGISTERS.status.name,
          cells: {
            address: registerAddress(REGISTERS.status),
            contents: registerContents(REGISTERS.status, 'xxxxx0xx', ON_TRACK_5),
          },
        },
      ],
    },
    {
      id: 'steps',
      title: 'STEP OUT',
      hint: {
        de: 'Löse IOR, stelle `00C0` und `70` ein und tippe auf IOW, bis der Logiktester an `MP.C` L zeigt.',
        en: 'Release IOR, set `00C0` and `70`, and tap IOW until the logic probe on `MP.C` shows L.',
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
          cell: commandWord(COMMANDS.stepOut),
        },
        {
          id: 'back',
          label: { de: 'Gib es aus, bis `MP.C` auf L geht.', en: 'Give it until `MP.C` goes L.' },
          cell: done(STEPPED_OUT, {
            where: [...COMMAND_CONTROLS, 'MP.C'],
            after: 'registers.track.contents',
          }),
        },
        {
          id: 'track',
          label: {
            de: 'Über welcher Spur steht der Kopf jetzt?',
            en: 'Which track is the head over now?',
          },
          cell: predict(integer(0), {
            traps: [
              [
                integer(1),
                { de: 'Die Spuren werden ab 0 gezählt.', en: 'Tracks are counted from 0.' },
              ],
            ],
            miss: {
              de: 'Nur über einer einzigen Spur geht `MP.C` auf L.',
              en: '`MP.C` goes L over one track only.',
            },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
