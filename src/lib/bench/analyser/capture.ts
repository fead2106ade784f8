// A finished recording, as plain data. Its times are counted from the trigger.
import { CONFLICT, HIGH, LOW, OPEN } from '$lib/sim/net';
import { NEVER, type Time } from '$lib/sim/time';
import { type Channel, signalAt } from './channels';
import { readsHigh } from './trigger';

/** The first entry is the state at the start of the capture; each further one is a change. */
export interface Trace {
  readonly times: Float64Array;
  /** For one line its `Level`. */
  readonly values: Uint8Array | Int32Array;
}

export interface CapturedChannel extends Channel {
  readonly lines: readonly Trace[];
}

export interface Capture {
  /** The bench's time at the trigger. */
  readonly at: Time;
  readonly start: Time;
  readonly end: Time;
  /** The memory ran out, so it is shorter than was asked for. */
  readonly full: boolean;
  readonly channels: readonly CapturedChannel[];
}

/** In place of a number: no line is driven; some are not, or drivers fight. */
export const FLOATING = -1;
export const UNDEFINED = -2;

/** The entry that holds at the time. */
export function indexAt(times: ArrayLike<Time>, time: Time): number {
  let [low, high] = [0, times.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  return low;
}

export function valueAt({ times, values }: Trace, time: Time): number {
  return values[indexAt(times, time)];
}

export function edgesOf({ times, values }: Trace, slope: 'rising' | 'falling'): Time[] {
  const edges: Time[] = [];
  for (let index = 1; index < times.length; index++) {
    const high = readsHigh(values[index]);
    if (high !== readsHigh(values[index - 1]) && high === (slope === 'rising')) {
      edges.push(times[index]);
    }
  }
  return edges;
}

/** The line that is on the signal, at whichever of its points. */
export function lineOn({ channels }: Capture, signal: string): Trace | undefined {
  for (const { points, lines } of channels) {
    const index = points.findIndex((point) => signalAt(point) === signal);
    if (index >= 0) return lines[index];
  }
  return undefined;
}

/** Goes through the changes of several lines in the order of time. The array is reused. */
export function walk(lines: readonly Trace[], visit: (time: Time, levels: number[]) => void): void {
  const next = lines.map(() => 0);
  const levels: number[] = lines.map(() => LOW);
  for (let time = lines[0]?.times[0] ?? NEVER; time < NEVER;) {
    let following = NEVER;
    for (let line = 0; line < lines.length; line++) {
      const { times, values } = lines[line];
      if (next[line] < times.length && times[next[line]] === time) {
        levels[line] = values[next[line]++];
      }
      if (next[line] < times.length) following = Math.min(following, times[next[line]]);
    }
    visit(time, levels);
    time = following;
  }
}

function numberOf(levels: readonly number[]): number {
  let [value, open] = [0, 0];
  for (let bit = 0; bit < levels.length; bit++) {
    if (levels[bit] === CONFLICT) return UNDEFINED;
    if (levels[bit] === OPEN) open++;
    if (levels[bit] === HIGH) value |= 1 << bit;
  }
  if (open === 0) return value;
  return open === levels.length ? FLOATING : UNDEFINED;
}

/** The lines read as one number, lowest bit first. */
export function merge(lines: readonly Trace[]): Trace {
  const times: Time[] = [];
  const values: number[] = [];
  walk(lines, (time, levels) => {
    const value = numberOf(levels);
    if (value === values.at(-1)) return;
    times.push(time);
    values.push(value);
  });
  return { times: Float64Array.from(times), values: Int32Array.from(values) };
}
