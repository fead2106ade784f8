// Marks are computed again from the recorded answers. Nothing in a result can make this throw.
import { findSheet } from '../catalog';
import { faultyKey } from '../repair/seed';
import type { Text } from '../text';
import { gradeExercise } from './grade-exercise';
import { gradeSheet } from './grade-sheet';
import type { Graded, SheetGrade } from './grades';
import type { Result } from './result';
import { REMARKS } from './words';

const earnedOn = (grade: SheetGrade): number =>
  [...grade.values()].filter(({ right }) => right).length;

export function grade(result: Result, file: string): Graded {
  const remarks: Text[] = [];
  const report = (remark: Text): void => void remarks.push(remark);
  const sheets = new Map<string, SheetGrade>();
  const faultySheets = new Map<string, SheetGrade>();
  const unknown: string[] = [];

  for (const [key, answers] of Object.entries(result.answers)) {
    const [id] = key.split('?');
    const entry = findSheet(id);
    const faulty = key.startsWith(faultyKey(id, ''));
    if (!entry || (key !== id && !faulty)) {
      unknown.push(key);
      continue;
    }
    const grades = faulty ? faultySheets : sheets;
    const best = grades.get(id);
    const graded = gradeSheet(entry, answers, report);
    if (!best || earnedOn(graded) > earnedOn(best)) grades.set(id, graded);
  }
  if (unknown.length > 0) report(REMARKS.unknownSheets(unknown));

  const exercises = new Map(
    result.exercises.map((work) => [work.exercise.id, gradeExercise(work, report)]),
  );
  const { learner, date, assignments } = result;
  return { ...learner, date, file, assignments, sheets, faultySheets, exercises, remarks };
}
