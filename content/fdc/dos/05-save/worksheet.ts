import { hex } from '$lib/bench/hex';
import { type Cell, done, type Text, type Worksheet } from '$lib/course';
import { condition } from '../../conditions';
import { WRITABLE } from '../../drive-conditions';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, reached } from '../../terminal-conditions';
import { withFormattedDiskette } from '../benches';
import {
  type ExerciseFile,
  FILES,
  hasDirectory,
  inMemoryAt,
  onDiskette,
  stopOf,
  stored,
} from '../exercise-files';
import { toggle } from '../toggle';

const VERDICTS = { ok: 'OK', characters: '1', stem: '2', extension: '3' } as const;
type Verdict = keyof typeof VERDICTS;

const NAMES: readonly (readonly [id: string, name: string, verdict: Verdict])[] = [
  ['plain', 'ABC', 'ok'],
  ['last-dot', 'ABC.', 'extension'],
  ['twice', 'ABC.ABC', 'ok'],
  ['letters', 'ABC.XYZ', 'ok'],
  ['short-extension', 'ABC.1', 'ok'],
  ['digit', '1', 'ok'],
  ['first-dot', '.XYZ', 'stem'],
  ['long-extension', 'TEST.TEIL2', 'extension'],
  ['long-stem', 'BFZMINIDOS', 'stem'],
  ['plus', 'IN+OUT.CPU', 'characters'],
  ['digits', '02013204.332', 'ok'],
];

const WHY_NOT: Readonly<Record<Verdict, Text>> = {
  ok: {
    de: 'Dieser Name verletzt eine der drei Regeln.',
    en: 'This name breaks one of the three rules.',
  },
  characters: {
    de: 'Regel 1 ist erfüllt: Ziffern sind überall erlaubt, auch am Anfang.',
    en: 'Rule 1 is met: digits are allowed anywhere, even at the start.',
  },
  stem: {
    de: 'Regel 2 ist erfüllt: Der erste Teil hat 1 bis 8 Zeichen.',
    en: 'Rule 2 is met: the first part has 1 to 8 characters.',
  },
  extension: {
    de: 'Regel 3 ist erfüllt: Entweder fehlt der Punkt, oder ihm folgen 1 bis 3 Zeichen.',
    en: 'Rule 3 is met: either there is no dot, or 1 to 3 characters follow it.',
  },
};

function saveStep(file: ExerciseFile): Cell {
  const rightRange = condition(
    (situation) => {
      const entry = stored(situation, file);
      return entry?.start === file.start && stopOf(entry) === file.stop;
    },
    {
      de: `\`${file.name}\` hat andere Adressen. Speichere die Datei noch einmal, und erlaube mit \`J\` das Überschreiben.`,
      en: `\`${file.name}\` has other addresses. Save it again, and confirm overwriting with \`J\`.`,
    },
  );
  const rightContents = inMemoryAt(file, file.start, {
    de: `In \`${file.name}\` steht nicht, was im Speicher steht. Speichere die Datei noch einmal.`,
    en: `\`${file.name}\` does not hold what the memory holds. Save it again.`,
  });
  const obstacles = [...DOS_HAS_THE_CARD, ...WRITABLE, hasDirectory];
  return done([...reached(onDiskette(file), obstacles), rightRange, rightContents], {
    where: ['terminal'],
  });
}

const BLOCKS_NEEDED = FILES.reduce((sum, { blocks }) => sum + blocks, 0);
const hasRoom = condition(({ drives }) => (drives.A.directory?.freeBlocks ?? 0) >= BLOCKS_NEEDED, {
  de: 'In A steckt keine formatierte Diskette mit genug Platz.',
  en: 'Drive A has no formatted diskette with enough room.',
});

export default {
  id: '7.6.2',
  number: '7.6.2',
  title: { de: 'SAVE: Dateien speichern', en: 'SAVE: storing files' },
  stage: STAGES.dos,
  start: withFormattedDiskette('7.6.2'),
  needs: [hasRoom],
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'names',
      title: { de: 'Welche Namen sind erlaubt?', en: 'Which names are allowed?' },
      hint: {
        de: 'Suche erst nach Sonderzeichen. Zähle dann die Zeichen vor dem Punkt und die dahinter; auf beiden Seiten des Punkts muss etwas stehen.',
        en: 'Look for special characters first. Then count the characters before the dot and those after it; there must be something on both sides of it.',
      },
      corner: 'Name',
      columns: { verdict: { de: 'OK oder verletzte Regel', en: 'OK, or the rule it breaks' } },
      rows: NAMES.map(([id, name, verdict]) => ({
        id,
        label: `\`${name}\``,
        cells: { verdict: toggle(VERDICTS, verdict, { traps: Object.entries(WHY_NOT) }) },
      })),
    },
    {
      id: 'save',
      title: { de: 'Drei Dateien speichern', en: 'Save three files' },
      hint: {
        de: 'Bei `KMD >` führt `F` zum Menü. Dort: `S`, `A`, Startadresse, Stoppadresse und Name, jeweils mit CR.',
        en: 'At `KMD >`, `F` leads to the menu. There: `S`, `A`, start address, stop address and name, each with CR.',
      },
      items: FILES.map((file) => {
        const [name, start, stop] = [file.name, hex(file.start, 4), hex(file.stop, 4)];
        return {
          id: file.id,
          label: {
            de: `\`${name}\` von \`${start}\` bis \`${stop}\``,
            en: `\`${name}\` from \`${start}\` to \`${stop}\``,
          },
          cell: saveStep(file),
        };
      }),
    },
  ],
} satisfies Worksheet;
