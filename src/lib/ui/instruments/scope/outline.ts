// A trace in a few numbers, for those who cannot see it.
import { shapeOf } from '$lib/bench/instruments/scope/measure';
import type { Trace } from '$lib/bench/instruments/scope/settings';
import { clamp, DIVISION, HEIGHT, heightOf, type VerticalScale } from './screen';

/** All in divisions, as the eye reads them off the graticule. */
export interface Outline {
  /** Above the 0 V marker. */
  readonly low: number;
  readonly high: number;
  /** From the left; null where they are too dense to tell apart. */
  readonly edges: readonly number[] | null;
}

/** Null for an empty screen. */
export function outlineOf(trace: Trace, scale: VerticalScale): Outline | null {
  const shape = shapeOf(trace);
  if (!shape) return null;
  const divisions = (volts: number): number =>
    (heightOf(0, scale) - clamp(heightOf(volts, scale), 0, HEIGHT)) / DIVISION;
  return {
    low: divisions(shape.low),
    high: divisions(shape.high),
    edges: shape.edges?.map((column) => column / DIVISION) ?? null,
  };
}
