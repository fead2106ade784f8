// A learner's program is graded by running it. What a trial sets up and looks for is the course's
// business: it stands in a trials.ts beside the worksheet, which only graders load.
import { Bench } from '$lib/bench/bench';
import type { Verdict } from './worksheet';

/** It gets a new bench, takes all its data from the seed, and limits the simulated time. */
export type Trial = (bench: Bench, source: string, seed: number) => Verdict;

/** By cell id. */
export type Trials = Readonly<Record<string, Trial>>;

const TRIALS = import.meta.glob<Trials>('/content/**/trials.ts', {
  eager: true,
  import: 'default',
});

export function runTrial(folder: string, cell: string, source: string, seed: number): Verdict {
  const trial = TRIALS[`${folder}/trials.ts`]?.[cell];
  if (!trial) throw new Error(`${folder}/trials.ts has no trial for ${cell}`);
  return trial(new Bench(), source, seed);
}
