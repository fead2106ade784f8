// A diskette in few bytes. A regular track travels as its sectors and gaps and is laid down afresh;
// any other travels flux change by flux change.
import * as v from 'valibot';
import { LABEL_LIMIT } from '$lib/bench/diskette-box';
import { CELLS_PER_BYTE } from '$lib/chips/recording/cells';
import { sectorSize } from '$lib/chips/recording/marks';
import { CELL_TIME, type DecodedSector } from '$lib/floppy/format/sector';
import { isTrue, TRUE_LAY } from '$lib/floppy/geometry';
import { decodeTrack, encodeTrack } from '$lib/floppy/sectors';
import { type Track, TURN } from '$lib/floppy/track';
import { US } from '$lib/sim/time';
import type { DisketteState, LaidTrack } from '../diskette-state';
import { packTrack, unpackTrack } from '../track-codec';
import { fromBase64, inflateUpTo, toBase64 } from './bench-bytes';

/** Two sides of 96 half cylinders. */
const PLACES = 192 * 2;
/** In bytes. A high-density track has 400 KB. */
const FLUX_LIMIT = 512 * 1024;
/** Longer than any write splice, and shorter than what a scratch wipes. */
const LONGEST_BLANK = 64 * US;
/** In bytes: how far a sector that is laid down afresh may lie from where it was. */
const SLACK = 4;
const GAP_4A = { fm: 40, mfm: 80 } as const;

const within = (low: number, high: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(low), v.maxValue(high));
const upTo = (high: number): v.GenericSchema<number> => v.pipe(within(0, high), v.integer());
const list = <T>(item: v.GenericSchema<T>, most: number): v.GenericSchema<T[]> =>
  v.pipe(v.array(item), v.maxLength(most));
const PLACE = { cylinder: within(0, 96), side: upTo(1) };

const REGULAR = v.object({
  encoding: v.picklist(['fm', 'mfm']),
  gap4a: v.nullable(upTo(6250)),
  gap1: upTo(6250),
  gap3: upTo(6250),
  sizeCode: upTo(3),
  /** Each sector's number, and its data or the one byte that fills it. */
  sectors: list(v.tuple([upTo(255), v.union([upTo(255), v.string()])]), 64),
});
const RECORDING = v.union([
  REGULAR,
  v.object({
    flux: v.string(),
    lay: v.object({
      offset: within(-1e4, 1e4),
      azimuth: within(-1e4, 1e4),
      width: within(1, 1e4),
      fringe: v.boolean(),
    }),
  }),
]);
export const CODED_DISKETTE = v.object({
  label: v.pipe(v.string(), v.maxLength(2 * LABEL_LIMIT)),
  writeProtected: v.boolean(),
  scratches: v.optional(list(v.object({ ...PLACE, position: within(0, TURN) }), 500)),
  patterns: v.optional(list(v.object(PLACE), PLACES)),
  /** Each recording once, with the places that have it. */
  tracks: v.pipe(
    list(v.tuple([RECORDING, list(upTo(PLACES - 1), PLACES)]), PLACES),
    v.check((tracks) => tracks.flatMap(([, places]) => places).length <= PLACES),
  ),
});

type Regular = v.InferOutput<typeof REGULAR>;
type Recording = v.InferOutput<typeof RECORDING>;
export type CodedDiskette = v.InferOutput<typeof CODED_DISKETTE>;

function layDown({ sectors, sizeCode, ...layout }: Regular, cylinder: number, side: number): Track {
  const size = sectorSize(sizeCode);
  const laid = sectors.map(([sector, contents]) => {
    const data =
      typeof contents === 'number' ? new Uint8Array(size).fill(contents) : fromBase64(contents);
    return { cylinder, side, sector, sizeCode, data };
  });
  return encodeTrack(laid, layout);
}

function hasBlank(track: Track): boolean {
  const before = (index: number): number => (index > 0 ? track[index - 1] : track.at(-1)! - TURN);
  return track.some((position, index) => position - before(index) > LONGEST_BLANK);
}

/** The gaps that put the sectors where they are: found by laying them down without any. */
function withGaps(tight: Regular, found: DecodedSector[]): Regular | undefined {
  const byteTime = CELLS_PER_BYTE * CELL_TIME[tight.encoding];
  // A gap of one byte, so that the reader has found its feet before the first mark.
  const laid = decodeTrack(layDown({ ...tight, gap1: 1 }, 0, 0));
  if (laid.length !== found.length) return undefined;
  const shifts = found.map(({ position }, index) => (position - laid[index].position) / byteTime);
  const gap3 = Math.round((shifts.at(-1)! - shifts[0]) / (found.length - 1));
  const gap1 = Math.round(shifts[0]) + 1;
  const even = shifts.every((shift, index) => Math.abs(shift - gap1 - index * gap3) <= SLACK);
  return even && gap1 >= 0 && gap3 >= 0 ? { ...tight, gap1, gap3 } : undefined;
}

function asRegular({ cylinder, side, track, lay }: LaidTrack): Regular | undefined {
  const found = isTrue(lay) && !hasBlank(track) ? decodeTrack(track) : [];
  if (found.length < 2) return undefined;
  const { encoding, sizeCode } = found[0];
  const usual = { cylinder, side, encoding, sizeCode, idCrcGood: true, dataCrcGood: true };
  const isUsual = (sector: DecodedSector): boolean =>
    !sector.deleted &&
    Object.entries(usual).every(([key, value]) => sector[key as keyof typeof usual] === value);
  if (!found.every(isUsual)) return undefined;
  const sectors = found.map(({ sector, data }): Regular['sectors'][number] => [
    sector,
    data!.every((byte) => byte === data![0]) ? data![0] : toBase64(data!),
  ]);
  try {
    const tight = { encoding, gap4a: GAP_4A[encoding], gap1: 0, gap3: 0, sizeCode, sectors };
    const regular = withGaps(tight, found) ?? withGaps({ ...tight, gap4a: null }, found);
    return v.is(REGULAR, regular) && layDown(regular, cylinder, side) ? regular : undefined;
  } catch (error) {
    // A slow drive gets more onto a track than fits at the right speed.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** `exact` names the tracks that must arrive as they are, even if they are regular. */
export function codeDiskette(
  { label, writeProtected, scratches, patterns, tracks }: DisketteState,
  exact: (track: LaidTrack) => boolean,
): CodedDiskette {
  const recordings = new Map<string, [Recording, number[]]>();
  for (const laid of tracks) {
    const regular = exact(laid) ? undefined : asRegular(laid);
    const recording = regular ?? { flux: toBase64(packTrack(laid.track)), lay: laid.lay };
    const key = JSON.stringify(recording);
    if (!recordings.has(key)) recordings.set(key, [recording, []]);
    recordings.get(key)![1].push(4 * laid.cylinder + laid.side);
  }
  return {
    label,
    writeProtected,
    scratches: scratches?.length ? [...scratches] : undefined,
    patterns: patterns && [...patterns],
    tracks: [...recordings.values()],
  };
}

function readFlux(code: string): Track {
  const packed = fromBase64(code);
  inflateUpTo(packed.subarray(1), FLUX_LIMIT);
  const track = unpackTrack(packed);
  const ascends = track.every((at, index) => at <= TURN && (index === 0 || at >= track[index - 1]));
  if (!ascends || track.length === 0) throw new RangeError('That is no track');
  return track;
}

export function readDiskette({ tracks, ...jacket }: CodedDiskette): DisketteState {
  const laid = tracks.flatMap(([recording, places]) =>
    places.map((place) => {
      const [cylinder, side] = [(place >> 1) / 2, place & 1];
      return 'flux' in recording
        ? { cylinder, side, track: readFlux(recording.flux), lay: recording.lay }
        : { cylinder, side, track: layDown(recording, cylinder, side), lay: TRUE_LAY };
    }),
  );
  return { ...jacket, id: '', tracks: laid };
}
