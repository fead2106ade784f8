// Cells that are read off the terminal, and judged against the diskette that is in drive A then.
import type { StoredFile } from '$lib/bench/contents';
import type { Situation } from '$lib/bench/situation';
import {
  address,
  type Cell,
  type Condition,
  integer,
  type TableTask,
  type Text,
} from '$lib/course';
import type { Answer } from '$lib/course/answers/answer';
import { firstUnmet, judgeText } from '$lib/course/cells';
import { DOS_HAS_THE_CARD } from '../terminal-conditions';
import {
  type ExerciseFile,
  hasDirectory,
  onDiskette,
  READABLE,
  stopOf,
  stored,
} from './exercise-files';
import { shows, typed } from './screen';
import { word } from './word';

type Row = TableTask['rows'][number];

/** `usual` is what the manual's exercise gives. With an unmet condition, a try is not a miss. */
function reading(
  usual: Answer,
  actual: (situation: Situation) => Answer,
  when: readonly Condition[],
  miss: Text,
): Cell {
  return {
    kind: 'measure',
    entry: usual.entry,
    solution: usual.solution,
    where: ['terminal'],
    judge({ text = '', situation }) {
      const unmet = situation && firstUnmet([hasDirectory, ...when], situation);
      if (!situation || unmet) return { right: false, value: text, miss: unmet?.miss, void: true };
      return judgeText(actual(situation), text, { miss });
    },
  };
}

export const COLUMNS = { start: 'START', stop: 'STOP', blocks: 'BLOECKE' } as const;

/** A fact of the file's entry in the directory. */
export function entryReading(
  file: ExerciseFile,
  usual: Answer,
  actual: (entry: StoredFile) => Answer,
  miss: Text,
  when: readonly Condition[] = [],
): Cell {
  const lookUp = (situation: Situation): Answer => actual(stored(situation, file)!);
  return reading(usual, lookUp, [...when, onDiskette(file)], miss);
}

export function fileRow(file: ExerciseFile, when: readonly Condition[] = []): Row {
  const cell = (heading: string, usual: Answer, actual: (entry: StoredFile) => Answer): Cell => {
    const miss = {
      de: `Das steht bei \`${file.name}\` nicht unter \`${heading}\`.`,
      en: `That is not what \`${file.name}\` has under \`${heading}\`.`,
    };
    return entryReading(file, usual, actual, miss, when);
  };
  return {
    id: file.id,
    label: `\`${file.name}\``,
    cells: {
      type: cell('TYP', word('MAT'), ({ type }) => word(type)),
      start: cell(COLUMNS.start, address(file.start), ({ start }) => address(start)),
      stop: cell(COLUMNS.stop, address(file.stop), (entry) => address(stopOf(entry))),
      blocks: cell(COLUMNS.blocks, integer(file.blocks), ({ blocks }) => integer(blocks)),
    },
  };
}

export function freeRow(usual: number, when: readonly Condition[]): Row {
  const actual = ({ drives }: Situation): Answer => integer(drives.A.directory!.freeBlocks);
  const miss = {
    de: 'Das ist nicht die Zahl vor `FREIE 4K-BYTE-BLOECKE`.',
    en: 'That is not the number before `FREIE 4K-BYTE-BLOECKE`.',
  };
  return {
    id: 'free',
    label: { de: 'noch frei', en: 'still free' },
    cells: { blocks: reading(integer(usual), actual, when, miss) },
  };
}

export const listed = shows(/FREIE 4K-BYTE-BLOECKE\n==> SPACE$/, {
  de: 'Das Verzeichnis steht nicht bis zu seiner letzten Zeile auf dem Bildschirm.',
  en: 'The directory is not on the screen down to its last line.',
});

export const listStep = typed(listed, [...DOS_HAS_THE_CARD, ...READABLE]);

export const LISTING_HINT: Text = {
  de: 'Von `KMD >` aus: `F`, `D` und `A`, jeweils mit CR. Drücke die Leertaste erst, wenn du alles abgelesen hast.',
  en: 'From `KMD >`: `F`, `D` and `A`, each with CR. Do not press Space until you have read everything off.',
};
