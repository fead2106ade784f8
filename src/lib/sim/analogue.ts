import type { Time } from './time';

/**
 * A voltage that is a function of time, in place of levels. Like a `Wave` it is never changed:
 * a chip puts out a new one when its causes change, and instruments draw it themselves.
 */
export interface Analogue {
  /** Pure, and valid from when it was put out until it was replaced. */
  volts(time: Time): number;
  /** The length of its quickest swing; an instrument must look closer than this to see the peaks. */
  readonly detail: Time;
}

/** The least and the greatest voltage seen so far. */
export interface Range {
  min: number;
  max: number;
}

const LOOKS_PER_SWING = 3;
/** Enough for a few swings. A longer span is taken to go on as it does in its middle. */
const MOST_LOOKS = 16;
/** Each halves the distance to a peak. */
const REFINEMENTS = 3;
const MOST_LOOKS_FOR_MEAN = 768;

/** Widens the range by the signal's peaks from `from` until `to`, at a bounded cost. */
export function widenByPeaks(range: Range, signal: Analogue, from: Time, to: Time): void {
  const span = Math.min(to - from, (MOST_LOOKS * signal.detail) / LOOKS_PER_SWING);
  const looks = Math.max(1, Math.ceil((span * LOOKS_PER_SWING) / signal.detail));
  const step = span / looks;
  const first = (from + to - span + step) / 2;
  let [min, max, minAt, maxAt] = [Infinity, -Infinity, first, first];
  const look = (time: Time): void => {
    if (time < from || time > to) return;
    const volts = signal.volts(Math.floor(time));
    if (volts < min) minAt = time;
    if (volts > max) maxAt = time;
    min = Math.min(min, volts);
    max = Math.max(max, volts);
  };
  for (let index = 0; index < looks; index++) look(first + index * step);
  for (let round = 1; round <= REFINEMENTS && min < max; round++) {
    const reach = step / 2 ** round;
    const trough = minAt;
    const crest = maxAt;
    look(trough - reach);
    look(trough + reach);
    look(crest - reach);
    look(crest + reach);
  }
  range.min = Math.min(range.min, min);
  range.max = Math.max(range.max, max);
}

/** The mean voltage from `from` until `to`, or over as much before `to` as can be followed. */
export function meanOf(signal: Analogue, from: Time, to: Time): number {
  const span = Math.min(to - from, (MOST_LOOKS_FOR_MEAN * signal.detail) / LOOKS_PER_SWING);
  const looks = Math.max(1, Math.ceil((span * LOOKS_PER_SWING) / signal.detail));
  let sum = 0;
  for (let index = 0; index < looks; index++) {
    sum += signal.volts(Math.floor(to - ((index + 0.5) * span) / looks));
  }
  return sum / looks;
}
