// Knows what the learner must not: which fault a job number hides.
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

const SEEDS = 1000;
const alias = { $lib: resolve('src/lib'), $content: resolve('content') };
let exercises;

/** The level's first job whose defect matches. `place` is the group of the match. */
export async function jobWith(level, defect, symptom) {
  exercises ??= await runnerImport('$lib/course/repair/exercise', { resolve: { alias } });
  for (let seed = 1; seed <= SEEDS; seed++) {
    const exercise = exercises.module.drawExercise({ level, seed: String(seed) });
    const match = defect.exec(exercise.defect);
    if (match && (!symptom || exercise.symptom === symptom))
      return { number: `${level}/${seed}`, place: match[1] };
  }
  throw new Error(`No job of level ${level} has a defect like ${defect}`);
}
