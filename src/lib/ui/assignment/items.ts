// An assignment's sheets and jobs, and how far the learner is with each.
import type { Assignment } from '$lib/course/assignment';
import { findSheet } from '$lib/course/catalog';
import type { Exercise } from '$lib/course/repair/exercise';
import { type ExerciseWork, marksOfWork } from '$lib/course/repair/work';
import { m, say } from '../i18n';
import { repairLink, sheetLink } from '../navigation';
import { standingOf } from '../overview/standing';
import type { Progress } from '../progress.svelte';
import { lookUpQuery, ticketNumber } from '../repair/job-number';
import { symptomName } from '../repair/labels';

export interface Item {
  readonly link: string;
  readonly number: string;
  readonly title: string;
  readonly complete: boolean;
  /** Empty where there is nothing to count yet. */
  readonly marks: string;
}

export function exerciseWithId(id: string): Exercise | undefined {
  const found = lookUpQuery(new URLSearchParams(id));
  return 'exercise' in found ? found.exercise : undefined;
}

export function jobTitle(exercise: Exercise): string {
  return m.assignment_job_title({ level: exercise.level, symptom: symptomName(exercise.symptom) });
}

function sheetItem(id: string, progress: Progress): Item | undefined {
  const entry = findSheet(id);
  if (!entry) return undefined;
  const standing = standingOf(entry, progress);
  return {
    link: sheetLink(entry),
    number: entry.sheet.number ?? '',
    title: say(entry.sheet.title),
    complete: standing.complete,
    marks: standing.possible > 0 ? m.marks(standing) : '',
  };
}

function jobItem(id: string, begun: readonly ExerciseWork[]): Item | undefined {
  const exercise = exerciseWithId(id);
  if (!exercise) return undefined;
  const work = begun.find((other) => other.exercise.id === exercise.id);
  const marks = work && marksOfWork(work);
  return {
    link: repairLink(exercise.id),
    number: ticketNumber(exercise),
    title: jobTitle(work?.exercise ?? exercise),
    complete: marks?.over ?? false,
    marks: marks ? (marks.over ? m.marks(marks) : m.repair_in_progress()) : '',
  };
}

export function itemsOf(
  { sheets, exercises }: Assignment,
  progress: Progress,
  begun: readonly ExerciseWork[],
): Item[] {
  return [
    ...sheets.map((id) => sheetItem(id, progress)),
    ...exercises.map((id) => jobItem(id, begun)),
  ].filter((item) => item !== undefined);
}
