import { actionOf } from '$lib/bench/faults/defect';
import { CASES } from '../repair/catalogue';
import { fingerprint } from '../repair/draw';
import { type Exercise, exerciseAt } from '../repair/exercise';
import { MARKS, marksOfWork } from '../repair/work';
import type { Text } from '../text';
import type { ExerciseGrade } from './grades';
import type { HandedExercise } from './result';
import { REMARKS } from './words';

export const EXERCISE_MARKS = MARKS.naming + MARKS.proof;

/** Of all that decides which defect a seed draws. */
const CATALOGUE = fingerprint(
  CASES.map(({ defect, format, load }) => defect + format + load).join(),
);

export function exerciseOf(id: string): Exercise | null {
  try {
    return exerciseAt(new URLSearchParams(id));
  } catch {
    return null;
  }
}

/** Null if the exercise was begun before an update that changed its draw. */
export function catalogueBehind({ id, defect }: Exercise): number | null {
  return exerciseOf(id)?.defect === defect ? CATALOGUE : null;
}

/** The id decides the defect, unless the learner drew from another catalogue. */
function settle({ exercise, catalogue }: HandedExercise): { exercise: Exercise; remark?: Text } {
  const { id, defect } = exercise;
  const drawn = exerciseOf(id);
  if (drawn?.defect === defect) return { exercise: drawn };
  const query = new URLSearchParams(id);
  if (catalogue !== CATALOGUE && query.has('seed') && !query.has('own')) {
    actionOf(defect);
    return { exercise, remark: REMARKS.otherCatalogue(id) };
  }
  if (!drawn) throw new Error(`${id} names no exercise`);
  return { exercise: drawn, remark: REMARKS.otherDefect(id) };
}

export function gradeExercise(work: HandedExercise, report: (remark: Text) => void): ExerciseGrade {
  const { steps } = work;
  try {
    const { exercise, remark } = settle(work);
    const { earned, possible, hints } = marksOfWork({ exercise, steps });
    if (remark) report(remark);
    const shown = Number(steps.some(({ kind }) => kind === 'gave-up'));
    return { earned, possible, hints, shown, defect: exercise.defect };
  } catch {
    report(REMARKS.unjudgedExercise(work.exercise.id));
    return { earned: 0, possible: EXERCISE_MARKS, hints: 0, shown: 0, defect: '' };
  }
}
