import { byte, done, predict, type Worksheet } from '$lib/course';
import { condition } from '../../conditions';
import { WRITABLE } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { COMPUTER_RUNS, DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';
import { withFormattedDiskette } from '../benches';
import { hasDirectory, stopOf } from '../exercise-files';
import { shows, typed } from '../screen';

const PROGRAM = { start: 0xe000, stop: 0xe008 };
/** Each instruction behind its address and code, as the assembler and the disassembler list it. */
const LISTING = [
  ['E000 3E 09', 'MVI A,09'],
  ['E002 06 03', 'MVI B,03'],
  ['E004 80', 'ADD B'],
  ['E005 32 00E1', 'STA 0E100'],
  ['E008 CF', 'RST 1'],
];

const entered = LISTING.map(([code, instruction]) =>
  shows(new RegExp(`^${code} `, 'm'), {
    de: `Auf dem Bildschirm steht \`${instruction}\` nicht als \`${code}\`.`,
    en: `The screen does not show \`${instruction}\` as \`${code}\`.`,
  }),
);

const added = shows(/^E004 .*ADD +B +0C [01]{5} 03 /m, {
  de: 'Auf dem Bildschirm steht keine Zeile mit `ADD B` und der Summe in A.',
  en: 'The screen shows no line with `ADD B` and the sum in A.',
});

const ran = shows(/> GO\nSTART-ADR =(\w{4} +)?E000\n(BREAK.*\n)*\*\*\* USER/, {
  de: 'Auf dem Bildschirm steht kein GO ab `E000`, das mit `*** USER ***` endet.',
  en: 'The screen shows no GO from `E000` that ends in `*** USER ***`.',
});

const sumStored = shows(/^E100 0C/m, {
  de: 'Der Bildschirm zeigt die Summe nicht hinter der Adresse `E100`.',
  en: 'The screen does not show the sum behind the address `E100`.',
});

const programSaved = condition(
  ({ drives }) =>
    (drives.A.directory?.files ?? []).some(
      (file) => file.start === PROGRAM.start && stopOf(file) >= PROGRAM.stop,
    ),
  {
    de: 'Kein File auf der Diskette beginnt bei `E000` und reicht bis zum `RST 1`.',
    en: 'No file on the diskette begins at `E000` and reaches the `RST 1`.',
  },
);

export default {
  id: 'monitor',
  title: { de: 'Dein erstes Programm', en: 'Your first program' },
  stage: STAGES.dos,
  start: withFormattedDiskette('Monitor'),
  needs: [hasDirectory],
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'enter',
      title: { de: 'Eingeben', en: 'Enter it' },
      hint: {
        de: 'Bei `KMD >`: `A`, `E000` und die fünf Zeilen, jeweils mit CR. Ist der Anfang schon vom Bildschirm gerollt, liste mit `D` von `E000` bis `E008` auf. Für `STA` kommt der Code 32, dann die Adresse E100.',
        en: 'At `KMD >`: `A`, `E000` and the five lines, each with CR. If the start has scrolled away, list `E000` to `E008` with `D`. `STA` gives the code 32, then the address E100.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Gib das Programm ab `E000` ein.',
            en: 'Enter the program from `E000`.',
          },
          cell: done([...COMPUTER_RUNS, ...entered], { where: ['terminal'] }),
        },
        {
          id: 'order',
          label: {
            de: 'Aus `STA 0E100` wird `32 00E1`. Warum?',
            en: '`STA 0E100` becomes `32 00E1`. Why?',
          },
          cell: oneOf('low-first', {
            zero: [
              {
                de: 'Die führende Null schiebt die Adresse nach rechts.',
                en: 'The leading zero shifts the address to the right.',
              },
              {
                de: 'Sie sagt dem Assembler nur, dass eine Zahl kommt.',
                en: 'It only tells the assembler that a number is coming.',
              },
            ],
            'low-first': [
              {
                de: 'Das niedrige Byte einer Adresse steht zuerst.',
                en: 'The low byte of an address comes first.',
              },
            ],
            distance: [
              { de: 'Das ist der Abstand zum Ziel.', en: 'That is the distance to the target.' },
              {
                de: 'Der 8085 kennt keine Abstände. Teile `E100` in zwei Bytes.',
                en: 'The 8085 knows no distances. Split `E100` into two bytes.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'step',
      title: { de: 'Schritt für Schritt', en: 'Step by step' },
      hint: {
        de: 'Bei `KMD >`: `N`, `E000` und `3`, jeweils mit CR. Nach 09 zählt der Monitor 0A, 0B und so weiter.',
        en: 'At `KMD >`: `N`, `E000` and `3`, each with CR. After 09 the monitor counts 0A, 0B and so on.',
      },
      items: [
        {
          id: 'sum',
          label: {
            de: 'Was wird nach `ADD B` in A stehen?',
            en: 'What will be in A after `ADD B`?',
          },
          cell: predict(byte(0x0c), {
            traps: [
              [
                byte(0x12),
                {
                  de: 'Zwölf stimmt, aber der Monitor schreibt hexadezimal.',
                  en: 'Twelve is right, but the monitor writes hexadecimal.',
                },
              ],
            ],
            miss: { de: '`ADD B` zählt B zu A dazu.', en: '`ADD B` adds B to A.' },
          }),
        },
        {
          id: 'three',
          label: {
            de: 'Führe ab `E000` drei Befehle einzeln aus.',
            en: 'Step through three instructions from `E000`.',
          },
          cell: typed(added),
        },
      ],
    },
    {
      id: 'run',
      title: { de: 'Laufen lassen und behalten', en: 'Run it and keep it' },
      ordered: true,
      hint: {
        de: '`G` und `E000`. Dann `M`, `E100` und noch zweimal CR allein. Zuletzt `F`, `S`, `A`, `E000`, `E008` und ein Name. Auf jede Eingabe folgt CR.',
        en: '`G` and `E000`. Then `M`, `E100` and twice CR alone. Last `F`, `S`, `A`, `E000`, `E008` and a name. CR follows each entry.',
      },
      items: [
        {
          id: 'go',
          label: { de: 'Starte das Programm bei `E000`.', en: 'Run the program from `E000`.' },
          cell: typed(ran),
        },
        {
          id: 'result',
          label: {
            de: 'Sieh mit MEMORY nach, was in `E100` steht.',
            en: 'Use MEMORY to see what is in `E100`.',
          },
          cell: typed(sumStored),
        },
        {
          id: 'save',
          label: {
            de: 'Speichere das Programm auf der Diskette, unter einem Namen deiner Wahl.',
            en: 'Save the program on the diskette, under a name of your choice.',
          },
          cell: done(
            [
              ...reached(programSaved, [...DOS_HAS_THE_CARD, ...WRITABLE, hasDirectory]),
              printed('FILE ABGESPEICHERT'),
            ],
            { where: ['terminal'] },
          ),
        },
      ],
    },
  ],
} satisfies Worksheet;
