import { wrap } from 'comlink';
import type { runTrial } from '$lib/course/trials';
import type { Attempt } from '$lib/course/worksheet';
import TrialWorker from './trial.worker?worker';

/** In a worker of its own, so that neither the page nor the learner's bench has to wait. */
export async function tryProgram(folder: string, cell: string, source: string): Promise<Attempt> {
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  const worker = new TrialWorker();
  const failure = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  try {
    const trial = wrap<typeof runTrial>(worker)(folder, cell, source, seed);
    return { text: source, trial: { seed, verdict: await Promise.race([trial, failure]) } };
  } finally {
    worker.terminate();
  }
}
