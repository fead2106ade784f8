import type { TrackPlan } from '$lib/bench/script/lay-track';
import type { Trial, Trials } from '$lib/course/trials';
import { CELL_TIME } from '$lib/floppy/format/sector';
import { decodeTrack } from '$lib/floppy/sectors';
import { type Track, TURN } from '$lib/floppy/track';
import { MS } from '$lib/sim/time';
import { INPUT } from '../benches';
import { MISSES } from '../trial/misses';
import { prepare, randomBytes, runProgram, store, verdictOf } from '../trial/run';
import { lostData, methodMiss, readBack, sectorsMiss, setUpMiss } from '../trial/transfers';

const PLAN: TrackPlan = { cylinder: 0, side: 0, encoding: 'mfm' };
const SECTOR_SIZE = 512;
/** From here up, Write Track takes a byte as an order. */
const FIRST_CONTROL_BYTE = 0xf5;
/** The cells from one flux change to the next in a run of 4E, sorted. */
const GAP_PATTERN = '2,2,3,3,3,3';
const FLUX_PER_GAP_BYTE = 6;

/** Leaves out a millisecond at each end, where the writing began and ended. */
function endsInGapBytes(track: Track): boolean {
  const from = decodeTrack(track).at(-1)!.end + MS;
  const gap = [...track].filter((position) => position > from && position < TURN - MS);
  const cells = gap
    .slice(1)
    .map((position, at) => Math.round((position - gap[at]) / CELL_TIME.mfm));
  return (
    cells.slice(0, FLUX_PER_GAP_BYTE).sort().join() === GAP_PATTERN &&
    cells.every((length, at) => length === cells[at % FLUX_PER_GAP_BYTE])
  );
}

const writeTrack: Trial = (bench, source, seed) => {
  const filler = randomBytes(seed)(1)[0] % FIRST_CONTROL_BYTE;
  const diskette = prepare(bench);
  store(bench, INPUT, [filler]);
  return runProgram(bench, source, (seen) =>
    verdictOf(
      setUpMiss(seen, 'WRITE TRACK', PLAN) ??
        (lostData(seen) ? MISSES.lostTrackData : null) ??
        seen.unfinished ??
        sectorsMiss(readBack(bench, PLAN), () => new Uint8Array(SECTOR_SIZE).fill(filler)) ??
        (endsInGapBytes(diskette.track(PLAN.cylinder, PLAN.side)!) ? null : MISSES.badLastGap) ??
        methodMiss(seen, 'wait port'),
    ),
  );
};

export default { 'format.program': writeTrack } satisfies Trials;
