// From what a learner has recorded to marks and help. Grading only reads.
import type { Situation } from '$lib/bench/situation';
import type { Text } from './text';
import type { Attempt, Cell, Task, Verdict, Worksheet } from './worksheet';

/** The first attempt and the latest ones are kept. */
const ATTEMPTS_KEPT = 8;
/** With so many hints given, "show me" is on offer. */
export const LAST_HINT = 2;

/** All that is recorded of one cell. */
export interface CellRecord {
  readonly attempts: readonly Attempt[];
  /** How many hints the learner has had, by missing or by asking. */
  readonly hints: number;
  /** Whether they asked to be shown. */
  readonly shown: boolean;
  /** What is typed in the cell and has not been checked, or could not be read. */
  readonly draft?: string;
}

/** By cell id. */
export type SheetRecord = Readonly<Partial<Record<string, CellRecord>>>;

export const UNTOUCHED: CellRecord = { attempts: [], hints: 0, shown: false };

export interface PlacedCell extends Cell {
  readonly id: string;
  readonly hint: Text;
}

export interface Marks {
  readonly earned: number;
  readonly possible: number;
  /** How many cells were shown on request. */
  readonly shown: number;
}

export function isCell(content: Cell | Text | undefined): content is Cell {
  return typeof content === 'object' && 'judge' in content;
}

export function cellsOfTask(task: Task): PlacedCell[] {
  const place = (cell: Cell, ...path: string[]): PlacedCell => ({
    ...cell,
    id: [task.id, ...path].join('.'),
    hint: cell.hint ?? task.hint,
  });
  if ('items' in task) {
    return task.items.map(({ id, cell }, index) => {
      const before =
        task.ordered && index > 0 ? `${task.id}.${task.items[index - 1].id}` : undefined;
      return place({ ...cell, after: cell.after ?? before }, id);
    });
  }
  return task.rows.flatMap((row) =>
    Object.keys(task.columns).flatMap((column) => {
      const content = row.cells[column];
      return isCell(content) ? [place(content, row.id, column)] : [];
    }),
  );
}

export function cellsOf(sheet: Worksheet): PlacedCell[] {
  return sheet.tasks.flatMap(cellsOfTask);
}

/** The verdict on the latest attempt, if there is one. */
export function verdictOn(cell: Cell, record: CellRecord | undefined): Verdict | undefined {
  const attempt = record?.attempts.at(-1);
  return attempt && cell.judge(attempt);
}

export function isRight(cell: PlacedCell, record: SheetRecord): boolean {
  return verdictOn(cell, record[cell.id])?.right ?? false;
}

/** A miss earns a hint. An attempt that is void leaves the record as it is. */
export function withAttempt(cell: Cell, record: CellRecord, attempt: Attempt): CellRecord {
  const verdict = cell.judge(attempt);
  if (verdict.void) return record;
  const [first, ...later] = [...record.attempts, attempt];
  const attempts = [first, ...later.slice(1 - ATTEMPTS_KEPT)];
  return { attempts, hints: record.hints + (verdict.right ? 0 : 1), shown: record.shown };
}

/** The steps that the bench has just completed. */
export function stepsDone(
  cells: readonly PlacedCell[],
  record: SheetRecord,
  situation: Situation,
): PlacedCell[] {
  const isDue = ({ after }: PlacedCell): boolean =>
    !after || cells.some((other) => other.id === after && isRight(other, record));
  return cells.filter(
    (cell) =>
      cell.kind === 'do' &&
      !isRight(cell, record) &&
      isDue(cell) &&
      cell.judge({ situation }).right,
  );
}

export function marksOf(cells: readonly PlacedCell[], record: SheetRecord): Marks {
  return {
    earned: cells.filter((cell) => isRight(cell, record)).length,
    possible: cells.length,
    shown: cells.filter((cell) => record[cell.id]?.shown).length,
  };
}
