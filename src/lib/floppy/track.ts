import { MS, type Time } from '$lib/sim/time';

/**
 * The flux changes of one track: ascending positions, in nanoseconds from the index at 300 rpm.
 * A track is never changed. Writing replaces it, so its identity tells whether it was written.
 */
export type Track = Uint32Array;

export const NOMINAL_RPM = 300;
/** One revolution, in the unit of a track's positions. */
export const TURN: Time = 200 * MS;

/** The index of the first flux change at or after the position; the length if there is none. */
export function firstFluxFrom(track: ArrayLike<number>, position: number): number {
  let low = 0;
  let high = track.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (track[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The track after a head has written along `length` from `start`, with flux changes at ascending
 * offsets below `length`. The stretch may cross the index, and of several turns the last remains.
 */
export function overwrite(
  track: Track | null,
  start: number,
  length: number,
  offsets: readonly number[],
): Track | null {
  const old = track ?? new Uint32Array();
  const overrun = Math.max(0, length - TURN);
  const from = (start + overrun) % TURN;
  const to = from + length - overrun;
  const fresh = offsets.slice(firstFluxFrom(offsets, overrun)).map((at) => from + at - overrun);
  const wrap = firstFluxFrom(fresh, TURN);
  return join([
    fresh.slice(wrap).map((position) => position - TURN),
    old.subarray(firstFluxFrom(old, to - TURN), firstFluxFrom(old, from)),
    fresh.slice(0, wrap),
    old.subarray(firstFluxFrom(old, to)),
  ]);
}

function join(pieces: ArrayLike<number>[]): Track | null {
  const track = new Uint32Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let filled = 0;
  for (const piece of pieces) {
    track.set(piece, filled);
    filled += piece.length;
  }
  return filled > 0 ? track : null;
}
