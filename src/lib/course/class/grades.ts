// What grading makes of a result: plain data, so that a worker can send it.
import type { Assignment } from '../assignment';
import type { Text } from '../text';

export interface Tally {
  readonly earned: number;
  readonly possible: number;
  readonly hints: number;
  /** Cells that were shown on request, and exercises that were given up. */
  readonly shown: number;
}

/** A wrong entry, and the hint that it earned. */
export interface Miss {
  readonly value: Text;
  readonly hint: Text;
}

export interface CellGrade {
  readonly right: boolean;
  /** The latest entry. */
  readonly value: Text;
  readonly hints: number;
  readonly shown: boolean;
  readonly misses: readonly Miss[];
}

/** By cell id; a cell that was never touched is missing. */
export type SheetGrade = ReadonlyMap<string, CellGrade>;

export interface ExerciseGrade extends Tally {
  readonly defect: string;
}

export interface Graded {
  readonly uid: string;
  readonly name: string;
  readonly date: string;
  readonly file: string;
  readonly assignments: readonly Assignment[];
  /** Both by sheet id. Of several goes with a faulty card, the best counts. */
  readonly sheets: ReadonlyMap<string, SheetGrade>;
  readonly faultySheets: ReadonlyMap<string, SheetGrade>;
  readonly exercises: ReadonlyMap<string, ExerciseGrade>;
  /** What was skipped or could not be judged. */
  readonly remarks: readonly Text[];
}

export function sum(tallies: readonly Tally[]): Tally {
  const of = (key: keyof Tally): number => tallies.reduce((total, one) => total + one[key], 0);
  return { earned: of('earned'), possible: of('possible'), hints: of('hints'), shown: of('shown') };
}

export function tallyOfCells(ids: readonly string[], grade: SheetGrade): Tally {
  return sum(
    ids.map((id) => {
      const { right = false, hints = 0, shown = false } = grade.get(id) ?? {};
      return { earned: Number(right), possible: 1, hints, shown: Number(shown) };
    }),
  );
}

/** Rounded down, so that 100 means everything. */
export function percentOf({ earned, possible }: Tally): number {
  return possible === 0 ? 0 : Math.floor((100 * earned) / possible);
}
