import { bit, byte, type Cell, predict, type Text, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { controlPortOutput, OUTPUT_COLUMNS } from '../../controller-cells';
import { STAGES } from '../../stages';

const STORED_BITS = 0x0f;

const bitOf = (right: 0 | 1, miss: Text): Cell => predict(bit(right), { miss });

const SIDE = { de: 'Das Bit ist die Nummer der Seite.', en: 'The bit is the number of the side.' };
const DENSITY = {
  de: '`/DDENS` ist L-aktiv und läuft nicht über `IC16`.',
  en: '`/DDENS` is active low and does not pass through `IC16`.',
};
const SELECT = {
  de: '`IC16` invertiert: Eine 1 im Steuerwort wird zum aktiven L auf dem Kabel.',
  en: '`IC16` inverts: a 1 in the control word becomes the active L on the cable.',
};
const DRIVE_A = { sel1: bitOf(0, SELECT), sel0: bitOf(1, SELECT) };

const CASE_A = { de: 'a) Seite 0, doppelte Dichte', en: 'a) Side 0, double density' };
const CASE_B = { de: 'b) Seite 1, einfache Dichte', en: 'b) Side 1, single density' };

const word = (right: number): Cell =>
  predict(byte(right, STORED_BITS), {
    traps: [
      [
        byte(~right & STORED_BITS, STORED_BITS),
        { de: 'Alle vier Bits sind gerade umgekehrt.', en: 'All four bits are the wrong way up.' },
      ],
    ],
    miss: {
      de: 'D3 bis D0 ergeben die rechte Hex-Ziffer. Sie zählen 8, 4, 2 und 1.',
      en: 'D3 to D0 make the right-hand hex digit. They count 8, 4, 2 and 1.',
    },
  });

export default {
  id: 'a6.16',
  number: 'A6.16',
  title: { de: 'Steuerwörter für das Laufwerk', en: 'Control words for the drive' },
  stage: STAGES.drives,
  start: BENCHES.driveA,
  equipment: ['board', 'generator', 'drive A'],
  tasks: [
    {
      id: 'bits',
      title: { de: 'Die Bits für Laufwerk A', en: 'The bits for drive A' },
      hint: {
        de: 'Eine 1 in D0 wählt A, eine 1 in D1 wählt B. Eine 0 in D2 heißt doppelte Dichte, eine 1 in D3 Seite 1.',
        en: 'A 1 in D0 selects A, and a 1 in D1 selects B. A 0 in D2 means double density, and a 1 in D3 side 1.',
      },
      columns: { side: 'D3', density: 'D2', sel1: 'D1', sel0: 'D0' },
      rows: [
        {
          id: 'a',
          label: CASE_A,
          cells: { side: bitOf(0, SIDE), density: bitOf(0, DENSITY), ...DRIVE_A },
        },
        {
          id: 'b',
          label: CASE_B,
          cells: { side: bitOf(1, SIDE), density: bitOf(1, DENSITY), ...DRIVE_A },
        },
      ],
    },
    {
      id: 'output',
      title: { de: 'Die Signale auf dem Bus', en: 'The signals on the bus' },
      hint: {
        de: 'Der Steuerport liegt auf `C4` bis `C7` und wird beschrieben. Binär 0001 ist hex 1, binär 1100 ist hex C.',
        en: 'The control port is at `C4` to `C7`, and it is written to. Binary 0001 is hex 1, and binary 1100 is hex C.',
      },
      columns: OUTPUT_COLUMNS,
      rows: [
        { id: 'a', label: 'a)', cells: controlPortOutput(word(0x01)) },
        { id: 'b', label: 'b)', cells: controlPortOutput(word(0x0d)) },
      ],
    },
  ],
} satisfies Worksheet;
