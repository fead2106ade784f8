import { type Analogue, type Range, widenByPeaks } from '$lib/sim/analogue';
import { type History, type Segment, voltsAt } from '$lib/sim/history';
import { NEVER, type Time } from '$lib/sim/time';
import { nextEdge } from '$lib/sim/wave';
import { COLUMNS, type Trace } from './settings';

/** One signal's share of a trace: its voltage less `offset`, times `gain`. */
export interface Term {
  readonly history: History;
  readonly gain: number;
  readonly offset: number;
}

/** A term at the segment that is being painted. */
interface Share extends Term {
  age: number;
  segment: Segment;
}

export function emptyTrace(): Trace {
  return new Float32Array(2 * COLUMNS).fill(NaN);
}

/** Adds the least and greatest voltage of a logic signal from `from` until just before `to`. */
function addLevels(range: Range, { segment, gain, offset }: Share, from: Time, to: Time): void {
  let { min, max } = segment;
  const steady = segment.wave ? nextEdge(segment.wave, from) >= to : from >= segment.settled;
  if (steady) min = max = voltsAt(segment, from);
  range.min += gain * ((gain > 0 ? min : max) - offset);
  range.max += gain * ((gain > 0 ? max : min) - offset);
}

function detailOf({ analogue, wave }: Segment): Time {
  return analogue?.detail ?? (wave ? Math.min(wave.high, wave.period - wave.high) : NEVER);
}

/** Signals that must be looked at in the same instants, as one. */
function sumOf(shares: readonly Share[]): Analogue {
  return {
    detail: Math.min(...shares.map(({ segment }) => detailOf(segment))),
    volts(time: Time): number {
      let sum = 0;
      for (const { segment, gain, offset } of shares)
        sum += gain * (voltsAt(segment, time) - offset);
      return sum;
    },
  };
}

/** Moves back to the segment that holds just before `end`, if that is still remembered. */
function rewind(share: Share, end: Time): boolean {
  while (share.segment.start >= end) {
    if (++share.age >= share.history.length) return false;
    share.segment = share.history.back(share.age);
  }
  return true;
}

/**
 * Paints the sum of the terms over what the trace holds, for the sweep that begins at `start`, from
 * column `first` to as far as it has come by `now`. Like a peak-detecting scope it loses no logic
 * pulse, however narrow, and shows a quick analogue signal as its envelope.
 */
export function paint(
  trace: Trace,
  terms: readonly Term[],
  { start, width, first = 0 }: { start: Time; width: Time; first?: number },
  now: Time,
): void {
  const shares = terms
    .filter(({ history }) => history.length > 0)
    .map((term): Share => ({ ...term, age: 0, segment: term.history.back(0) }));
  if (shares.length === 0) return;
  const isSampled = ({ segment }: Share): boolean =>
    segment.analogue !== null || (segment.wave !== null && shares.length > 1);
  const range = { min: 0, max: 0 };
  const earliest = start + first * width;

  let end = Math.min(now, start + COLUMNS * width);
  while (end > earliest && shares.every((share) => rewind(share, end))) {
    let begin = earliest;
    for (const { segment } of shares) begin = Math.max(begin, segment.start);
    const sampled = shares.some(isSampled) ? sumOf(shares.filter(isSampled)) : null;
    for (let column = Math.floor((begin - start) / width); start + column * width < end; column++) {
      const from = Math.max(start + column * width, begin);
      const to = Math.min(start + (column + 1) * width, end);
      range.min = sampled ? Infinity : 0;
      range.max = sampled ? -Infinity : 0;
      if (sampled) widenByPeaks(range, sampled, from, to);
      for (const share of shares) if (!isSampled(share)) addLevels(range, share, from, to);
      // Written so that a NaN in the trace gives way.
      if (!(trace[2 * column] <= range.min)) trace[2 * column] = range.min;
      if (!(trace[2 * column + 1] >= range.max)) trace[2 * column + 1] = range.max;
    }
    end = begin;
  }
}
