// A trace in a few numbers, as an eye would read them off the screen.
import type { Time } from '$lib/sim/time';
import { COLUMNS, type Measured, type Trace } from './settings';

/** With more edges than this, an eye sees a band and does not count. */
const COUNTABLE_EDGES = 60;
/** Edges in this many columns on end have run together. */
const BAND_COLUMNS = 4;
/** In volts: less is a level line in any range. */
const LEAST_SWING = 0.004;
/** How far a cycle may stray from the mean of all, for the signal to have a period. */
const PERIOD_TOLERANCE = 0.15;

export interface Shape {
  readonly low: number;
  readonly high: number;
  /** The columns in which it passes half way between the two; null where they are too dense. */
  readonly edges: readonly number[] | null;
  /** In columns. */
  readonly period: number | null;
}

function periodOf(onsets: readonly number[]): number | null {
  if (onsets.length < 2) return null;
  const gaps = onsets.slice(1).map((onset, index) => onset - onsets[index]);
  const mean = (onsets[gaps.length] - onsets[0]) / gaps.length;
  return gaps.every((gap) => Math.abs(gap - mean) <= PERIOD_TOLERANCE * mean) ? mean : null;
}

/** Null for an empty screen. */
export function shapeOf(trace: Trace): Shape | null {
  let [low, high] = [Infinity, -Infinity];
  for (const volts of trace) {
    if (volts < low) low = volts;
    if (volts > high) high = volts;
  }
  if (low > high) return null;
  if (high - low < LEAST_SWING) return { low, high, edges: [], period: null };

  const middle = (low + high) / 2;
  const [edges, falls, rises]: number[][] = [[], [], []];
  for (let column = 1; column < COLUMNS; column++) {
    const below = trace[2 * column] < middle;
    const above = trace[2 * column + 1] >= middle;
    const fell = below && trace[2 * column - 2] >= middle;
    const rose = above && trace[2 * column - 1] < middle;
    if (fell) falls.push(column);
    if (rose) rises.push(column);
    if (fell || rose || (below && above)) edges.push(column);
  }
  const dense =
    edges.length > COUNTABLE_EDGES ||
    edges.some((column, index) => edges[index + BAND_COLUMNS] === column + BAND_COLUMNS);
  if (dense) return { low, high, edges: null, period: null };
  return { low, high, edges, period: periodOf(falls.length >= rises.length ? falls : rises) };
}

/** Adding 0 turns -0 into 0. */
const toMillivolts = (volts: number): number => Math.round(volts * 1000) / 1000 + 0;

export function measure(trace: Trace, columnWidth: Time): Measured | null {
  const shape = shapeOf(trace);
  if (!shape) return null;
  const { low, high, period } = shape;
  return {
    low: toMillivolts(low),
    high: toMillivolts(high),
    period: period && Math.round(Number((period * columnWidth).toPrecision(3))),
  };
}
