// What a learner hands in: all that was recorded, and no marks.
import type { Situation } from '$lib/bench/situation';
import type { Assignment } from '../assignment';
import type { CellRecord, SheetRecord } from '../grading';
import type { ExerciseWork } from '../repair/work';
import { catalogueBehind } from './grade-exercise';

/** A program comes with the seed of its trial, and without the verdict. */
export interface HandedAttempt {
  readonly text?: string;
  readonly situation?: Situation;
  readonly seed?: number;
}

export interface HandedCell extends Pick<CellRecord, 'hints' | 'shown'> {
  readonly attempts: readonly HandedAttempt[];
}

/** By cell id. */
export type HandedSheet = Readonly<Record<string, HandedCell>>;

export interface HandedExercise extends ExerciseWork {
  /** The fingerprint of the catalogue that it was drawn from; null for one that is gone. */
  readonly catalogue: number | null;
}

export interface Result {
  readonly learner: { readonly uid: string; readonly name: string };
  /** When it was written, in ISO 8601. */
  readonly date: string;
  readonly assignments: readonly Assignment[];
  /** By sheet id, or by `ID?fault=SEED`. */
  readonly answers: Readonly<Record<string, HandedSheet>>;
  readonly exercises: readonly HandedExercise[];
}

export interface Work extends Pick<Result, 'learner' | 'assignments'> {
  readonly answers: Readonly<Record<string, SheetRecord>>;
  readonly exercises: readonly ExerciseWork[];
}

function handedSheet(record: SheetRecord): HandedSheet {
  const cells: Record<string, HandedCell> = {};
  for (const [id, cell] of Object.entries(record)) {
    if (!cell || (cell.attempts.length === 0 && cell.hints === 0 && !cell.shown)) continue;
    const attempts = cell.attempts.map(({ text, situation, trial }) => ({
      text,
      situation,
      seed: trial?.seed,
    }));
    cells[id] = { attempts, hints: cell.hints, shown: cell.shown };
  }
  return cells;
}

export function resultOf({ learner, assignments, answers, exercises }: Work, date: Date): Result {
  const sheets = Object.entries(answers).map(([key, sheet]) => [key, handedSheet(sheet)] as const);
  return {
    learner: { uid: learner.uid, name: learner.name },
    date: date.toISOString(),
    assignments: assignments.map(({ id, title, sheets, exercises, hints }) => ({
      id,
      title,
      sheets,
      exercises,
      hints,
    })),
    answers: Object.fromEntries(sheets.filter(([, cells]) => Object.keys(cells).length > 0)),
    exercises: exercises.map(({ exercise, steps }) => ({
      exercise,
      steps,
      catalogue: catalogueBehind(exercise),
    })),
  };
}
