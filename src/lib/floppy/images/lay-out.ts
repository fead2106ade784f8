// Most formats store sectors but no gaps. This finds gaps with which the sectors fit one turn.
import { CELLS_PER_BYTE, type Encoding } from '$lib/chips/recording/cells';
import { encodedLength, encodeTrack, type TrackLayout } from '../format/encode-track';
import { CELL_TIME, type Sector } from '../format/sector';
import { overwrite, type Track, TURN } from '../track';

/** Sectors that follow each other in one encoding. Nearly every track is a single run. */
export interface Run {
  readonly encoding: Encoding;
  readonly sectors: readonly Sector[];
}

/** In MFM bytes. An FM byte is twice as long, so FM gets half as many. */
type Gaps = Omit<TrackLayout, 'encoding'>;

const STANDARD: Gaps = { gap4a: 80, gap1: 50, gap3: 54 };
const WITHOUT_INDEX_MARK: Gaps = { gap4a: null, gap1: 32, gap3: 24 };
const TIGHTEST: Gaps = { gap4a: null, gap1: 8, gap3: 2 };
const CELL_SCALES = [1, 0.99, 0.98, 0.97];

/** From the roomiest to the tightest. Gap 3 goes last: it protects the next ID from a write. */
const CHOICES: readonly Gaps[] = [
  ...narrowing(STANDARD, WITHOUT_INDEX_MARK.gap3),
  ...narrowing(WITHOUT_INDEX_MARK, TIGHTEST.gap3),
  ...CELL_SCALES.map((cellScale) => ({ ...TIGHTEST, cellScale })),
];

function narrowing(gaps: Gaps, least: number): Gaps[] {
  const length = (gaps.gap3 - least) / 2 + 1;
  return Array.from({ length }, (_, index) => ({ ...gaps, gap3: gaps.gap3 - 2 * index }));
}

function layoutOf(gaps: Gaps, encoding: Encoding): TrackLayout {
  const share = CELL_TIME.mfm / CELL_TIME[encoding];
  const gap4a = gaps.gap4a === null ? null : gaps.gap4a * share;
  return { ...gaps, encoding, gap4a, gap1: gaps.gap1 * share, gap3: gaps.gap3 * share };
}

function durationOf({ encoding, sectors }: Run, gaps: Gaps): number {
  const bytes = encodedLength(sectors, layoutOf(gaps, encoding));
  return bytes * CELLS_PER_BYTE * CELL_TIME[encoding] * (gaps.cellScale ?? 1);
}

function fitWith(runs: readonly Run[], gaps: Gaps): boolean {
  return runs.reduce((sum, run) => sum + durationOf(run, gaps), 0) < TURN;
}

export function fits(runs: readonly Run[]): boolean {
  return fitWith(runs, CHOICES[CHOICES.length - 1]);
}

/** Without the sectors for which there is no room left when their turn comes. */
export function trimToFit(runs: readonly Run[]): Run[] {
  const kept = runs.map(({ encoding }) => ({ encoding, sectors: [] as Sector[] }));
  for (const [index, { sectors }] of runs.entries()) {
    for (const sector of sectors) {
      kept[index].sectors.push(sector);
      if (!fits(kept)) kept[index].sectors.pop();
    }
  }
  return kept;
}

/** The runs must fit. */
export function layOut(runs: readonly Run[]): Track | null {
  const gaps = CHOICES.find((choice) => fitWith(runs, choice));
  if (!gaps) throw new RangeError('The sectors do not fit on a track.');
  let track: Track | null = null;
  let start = 0;
  for (const run of runs.filter(({ sectors }) => sectors.length > 0)) {
    const flux = encodeTrack(run.sectors, layoutOf(gaps, run.encoding));
    const room = TURN - start;
    track = track ? overwrite(track, start, room, [...flux.filter((at) => at < room)]) : flux;
    start += Math.floor(durationOf(run, gaps));
  }
  return track;
}
