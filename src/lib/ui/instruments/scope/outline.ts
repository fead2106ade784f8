// A trace in a few numbers, for those who cannot see it.
import { shapeOf } from '$lib/bench/instruments/scope/measure';
import type { Trace } from '$lib/bench/instruments/scope/settings';
import { type Swell, swellsOf } from './envelope';
import { clamp, DIVISION, HEIGHT, heightOf, type VerticalScale, WIDTH } from './screen';

/** A spike goes up and down again within one column. */
export type Slope = 'rise' | 'fall' | 'spike';

/** All in divisions, as the eye reads them off the graticule. */
export interface Outline {
  /** Above the 0 V marker. */
  readonly low: number;
  readonly high: number;
  /** From the left; null where they are too dense to tell apart. */
  readonly edges: readonly number[] | null;
  /** One for each edge. */
  readonly slopes: readonly Slope[];
  /** Where there is a band in place of edges. */
  readonly swells: readonly Swell[];
}

/** Null for an empty screen. */
export function outlineOf(trace: Trace, scale: VerticalScale): Outline | null {
  const shape = shapeOf(trace);
  if (!shape) return null;
  const divisions = (volts: number): number =>
    (heightOf(0, scale) - clamp(heightOf(volts, scale), 0, HEIGHT)) / DIVISION;
  const isHigh = (column: number): boolean =>
    trace[2 * clamp(column, 0, WIDTH - 1)] >= (shape.low + shape.high) / 2;
  const slopeAt = (column: number): Slope => {
    if (isHigh(column - 1) === isHigh(column + 1)) return 'spike';
    return isHigh(column + 1) ? 'rise' : 'fall';
  };
  const swells = shape.edges ? [] : swellsOf(trace, divisions);
  return {
    low: divisions(shape.low),
    high: divisions(shape.high),
    edges: shape.edges?.map((column) => column / DIVISION) ?? null,
    slopes: shape.edges?.map(slopeAt) ?? [],
    swells: swells.map(({ from, to, height }) => ({
      from: from / DIVISION,
      to: to / DIVISION,
      height,
    })),
  };
}
