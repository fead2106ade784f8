import type { History, Segment } from '$lib/sim/history';
import type { Time } from '$lib/sim/time';
import { nextEdge, waveLevel } from '$lib/sim/wave';
import { COLUMNS, type Trace } from './settings';

export function emptyTrace(): Trace {
  return new Float32Array(2 * COLUMNS).fill(NaN);
}

/** The least and greatest voltage of a segment from `from` until just before `to`. */
function extend(trace: Trace, column: number, segment: Segment, from: Time, to: Time): void {
  let { min, max } = segment;
  if (segment.wave) {
    if (nextEdge(segment.wave, from) >= to) min = max = waveLevel(segment.wave, from) ? max : min;
  } else if (from >= segment.settled) {
    min = max = segment.volts;
  }
  // Written so that a NaN in the trace gives way.
  if (!(trace[2 * column] <= min)) trace[2 * column] = min;
  if (!(trace[2 * column + 1] >= max)) trace[2 * column + 1] = max;
}

/**
 * Paints the sweep that begins at `start`, as far as it has come by `now`. Like a peak-detecting
 * scope it loses no pulse, however narrow.
 */
export function paint(trace: Trace, history: History, start: Time, width: Time, now: Time): void {
  let end = Math.min(now, start + COLUMNS * width);
  trace.fill(NaN, 0, 2 * Math.max(0, Math.ceil((end - start) / width)));
  for (let age = 0; age < history.length && end > start; age++) {
    const segment = history.back(age);
    if (segment.start >= end) continue;
    const begin = Math.max(segment.start, start);
    for (let column = Math.floor((begin - start) / width); start + column * width < end; column++) {
      const left = start + column * width;
      extend(trace, column, segment, Math.max(left, begin), Math.min(left + width, end));
    }
    end = begin;
  }
}
