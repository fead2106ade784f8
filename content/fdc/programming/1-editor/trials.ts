import { peek } from '$lib/bench/debugger';
import type { Trial, Trials } from '$lib/course/trials';
import { INPUT } from '../benches';
import { MISSES } from '../trial/misses';
import { prepare, randomBytes, runProgram, store, verdictOf } from '../trial/run';

const SUM = INPUT + 2;
const LAST_TRACK = 39;

const add: Trial = (bench, source, seed) => {
  // Neither is 0, so that copying the other is never right.
  const [first, second] = randomBytes(seed)(2).map((byte) => byte || 1);
  const sum = (first + second) & 0xff;
  prepare(bench);
  store(bench, INPUT, [first, second, sum ^ 0xff]);
  return runProgram(bench, source, ({ unfinished }) => {
    const [found] = peek(bench.rack, SUM, 1);
    // The Restore that follows a reset is still running, which is not this program's business.
    const stuck = unfinished === MISSES.endsEarly ? null : unfinished;
    return verdictOf(stuck ?? (found === sum ? null : MISSES.wrongInMemory(SUM, found, sum)));
  });
};

const seek: Trial = (bench, source, seed) => {
  const wanted = 1 + (randomBytes(seed)(1)[0] % LAST_TRACK);
  prepare(bench);
  store(bench, INPUT, [wanted]);
  return runProgram(bench, source, ({ unfinished }) => {
    const { cylinder } = bench.rack.drives.A;
    const { track } = bench.rack.controller.state;
    return verdictOf(
      unfinished ??
        (cylinder === wanted ? null : MISSES.wrongTrack(cylinder, wanted)) ??
        (track === wanted ? null : MISSES.wrongTrackRegister(track, wanted)),
    );
  });
};

export default { 'add.program': add, 'seek.program': seek } satisfies Trials;
