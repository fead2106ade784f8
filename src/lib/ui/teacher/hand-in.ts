import { resultOf } from '$lib/course/class/result';
import { writeResult } from '$lib/store/files/result';
import { download } from '../files/transfer';
import { m } from '../i18n';
import type { Lab } from '../lab';

/**
 * The answers come from memory, so they are in the file even if the storage fails.
 * Returns whether the exercises could be read too.
 */
export async function downloadResult(lab: Lab, name: string): Promise<boolean> {
  const { storage, learners, assignments, progress } = lab;
  await assignments.load();
  const exercises = await storage.read((store) => store.loadExercises());
  const work = {
    learner: { uid: learners.current.uid, name },
    assignments: assignments.all,
    answers: progress.answers,
    exercises: exercises ?? [],
  };
  const stem = m.teacher_result_file({ name });
  download(stem, 'json', writeResult(resultOf(work, new Date())));
  return exercises !== undefined;
}
