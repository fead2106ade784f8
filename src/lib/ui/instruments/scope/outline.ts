// A trace in a few numbers, for those who cannot see it.
import { COLUMNS, type Trace } from '$lib/bench/instruments/scope/settings';
import { clamp, DIVISION, HEIGHT, heightOf, type VerticalScale } from './screen';

/** With more edges than this, an eye sees a band and does not count. */
const COUNTABLE_EDGES = 60;
/** Edges in this many columns on end have run together. */
const BAND_COLUMNS = 4;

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
  const painted = trace.filter((volts) => !Number.isNaN(volts));
  if (painted.length === 0) return null;
  const divisions = (volts: number): number =>
    (heightOf(0, scale) - clamp(heightOf(volts, scale), 0, HEIGHT)) / DIVISION;

  const columns: number[] = [];
  for (let column = 0; column < COLUMNS; column++) {
    const [min, max] = [trace[2 * column], trace[2 * column + 1]];
    const stepsFromTheLast = min > trace[2 * column - 1] || max < trace[2 * column - 2];
    if (min < max || stepsFromTheLast) columns.push(column);
  }
  const dense =
    columns.length > COUNTABLE_EDGES ||
    columns.some((column, index) => columns[index + BAND_COLUMNS] === column + BAND_COLUMNS);
  return {
    low: divisions(Math.min(...painted)),
    high: divisions(Math.max(...painted)),
    edges: dense ? null : columns.map((column) => column / DIVISION),
  };
}
