// How far the read chain moves a pulse from its flux change.
import { nextSeed } from '$lib/sim/random';
import { US } from '$lib/sim/time';

/** In volts: below the first noise begins to tell, and below the second no peak is detected. */
const CLEAN_LEVEL = 0.45;
export const FAINTEST_LEVEL = 0.1;
const NOISE = 2 * US;
/** Less than half the distance of two flux changes, so that pulses keep their order. */
export const GREATEST_SHIFT = 1900;

export const jitterAt = (level: number): number =>
  Math.round(NOISE * Math.max(0, 1 - level / CLEAN_LEVEL));

/** Pulses come early and late in turn, so successive intervals differ by four times the skew. */
export const skewOf = (asymmetry: number): number => Math.round((asymmetry * US) / 4);

/** The noise depends only on how far the diskette has come, and so differs from turn to turn. */
export function pulseShift(travel: number, index: number, jitter: number, skew: number): number {
  const chance = nextSeed(Math.imul(nextSeed(travel | 0), 0x9e3779b1)) / 2 ** 31 - 1;
  const shift = Math.round(jitter * chance) + (index & 1 ? skew : -skew);
  return Math.max(-GREATEST_SHIFT, Math.min(GREATEST_SHIFT, shift));
}
