// Two records of the same cell or repair job become one. The better result stands, and so does all
// the help that was had on either side.
import { findSheet } from '$lib/course/catalog';
import { cellsOf, verdictOn } from '$lib/course/grading';
import { marksOfWork } from '$lib/course/repair/work';
import type { Cell } from '$lib/course/worksheet';
import { fingerprint } from '../files/backup-packing';
import type { Row } from './work';

/** Undefined if this release's course has no such cell. */
export function cellOf({ sheet, cell }: Row<'answers'>): Cell | undefined {
  const entry = findSheet(sheet.split('?')[0]);
  return entry && cellsOf(entry.sheet).find(({ id }) => id === cell);
}

/** What is in `list` and not in `other`, or more often than there. */
function beyond<T>(list: readonly T[], other: readonly T[]): T[] {
  const unmatched = other.map(fingerprint);
  return list.filter((item) => {
    const index = unmatched.indexOf(fingerprint(item));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}

/** The latest attempt is the one that counts, so the better side's stays last. */
export function mergeAnswer(here: Row<'answers'>, file: Row<'answers'>): Row<'answers'> {
  const cell = cellOf(here);
  const score = (row: Row<'answers'>): number => Number(cell && verdictOn(cell, row)?.right) || 0;
  const fileGoesOn =
    file.attempts.length > here.attempts.length &&
    beyond(here.attempts, file.attempts).length === 0;
  const fileWins = score(file) === score(here) ? fileGoesOn : score(file) > score(here);
  const [better, other] = fileWins
    ? [file.attempts, here.attempts]
    : [here.attempts, file.attempts];
  // A beginning that they share stays the beginning.
  let shared = 0;
  while (shared < better.length - 1 && fingerprint(better[shared]) === fingerprint(other[shared]))
    shared++;
  return {
    ...here,
    attempts: better.toSpliced(shared, 0, ...beyond(other, better)),
    hints: Math.max(here.hints, file.hints),
    shown: here.shown || file.shown,
    draft: here.draft || (file.draft ?? here.draft),
  };
}

/** Undefined if the number was drawn as another fault, so that the two are different jobs. */
export function mergeExercise(
  here: Row<'exercises'>,
  file: Row<'exercises'>,
): Row<'exercises'> | undefined {
  if (here.exercise.defect !== file.exercise.defect) return undefined;
  if (beyond(file.steps, here.steps).length === 0) return here;
  const fileWins =
    beyond(here.steps, file.steps).length === 0 ||
    marksOfWork(file).earned > marksOfWork(here).earned;
  const [better, other] = fileWins ? [file.steps, here.steps] : [here.steps, file.steps];
  const steps = [...better, ...beyond(other, better)];
  // Nothing counts after giving up, so hints must not come to lie behind it.
  const givingUp = steps.filter(({ kind }) => kind === 'gave-up');
  return {
    ...here,
    steps: [...steps.filter((step) => !givingUp.includes(step)), ...givingUp],
    changedAt: Math.max(here.changedAt, file.changedAt),
  };
}
