// The geometry of the screen. Its unit is one column of a trace, across and down alike.
import {
  COLUMNS,
  COLUMNS_PER_DIVISION,
  DIVISIONS,
  type Trace,
} from '$lib/bench/instruments/scope/settings';

export const DIVISION = COLUMNS_PER_DIVISION;
export const WIDTH = COLUMNS;
export const HEIGHT = DIVISIONS.up * DIVISION;
const TICKS_PER_DIVISION = 5;
const TICK_LENGTH = 8;
/** A trace that leaves the screen ends this far outside, where it is cut off. */
const OVERSCAN = 10;

export interface VerticalScale {
  readonly voltsPerDivision: number;
  /** Where 0 V lies, in divisions above the centre line. */
  readonly position: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function heightOf(volts: number, { voltsPerDivision, position }: VerticalScale): number {
  return HEIGHT / 2 - (position + volts / voltsPerDivision) * DIVISION;
}

function repeated(length: number, step: number, draw: (at: number) => string): string {
  return Array.from({ length: length / step + 1 }, (_, index) => draw(index * step)).join('');
}

export const GRID_PATH =
  repeated(WIDTH, DIVISION, (x) => `M${x} 0V${HEIGHT}`) +
  repeated(HEIGHT, DIVISION, (y) => `M0 ${y}H${WIDTH}`);

const TICK = DIVISION / TICKS_PER_DIVISION;
export const TICKS_PATH =
  repeated(WIDTH, TICK, (x) => `M${x} ${(HEIGHT - TICK_LENGTH) / 2}v${TICK_LENGTH}`) +
  repeated(HEIGHT, TICK, (y) => `M${(WIDTH - TICK_LENGTH) / 2} ${y}h${TICK_LENGTH}`);

/**
 * The outline of a trace: along its greatest voltages and back along its least. It is a line where
 * the two agree and a band where the signal is dense. Like columns share one stroke.
 */
export function tracePath(trace: Trace, scale: VerticalScale): string {
  const y = (volts: number): number =>
    Math.round(clamp(heightOf(volts, scale), -OVERSCAN, HEIGHT + OVERSCAN));
  let path = '';
  let upper = '';
  let lower = '';
  for (let first = 0, next = 1; first < COLUMNS; first = next++) {
    const [min, max] = [trace[2 * first], trace[2 * first + 1]];
    if (Number.isNaN(min)) continue;
    while (trace[2 * next] === min && trace[2 * next + 1] === max) next++;
    upper += `${upper ? 'L' : 'M'}${first} ${y(max)}H${next - 1}`;
    lower = `L${next - 1} ${y(min)}H${first}${lower}`;
    if (next < COLUMNS && !Number.isNaN(trace[2 * next])) continue;
    path += `${upper}${lower}Z`;
    upper = lower = '';
  }
  return path;
}
