// Where a signal passes the trigger level.
import type { Analogue } from '$lib/sim/analogue';
import { type History, type Segment, voltsAt } from '$lib/sim/history';
import { NEVER, type Time, US } from '$lib/sim/time';
import { nextFall, nextRise } from '$lib/sim/wave';

export interface Threshold {
  readonly volts: number;
  readonly rising: boolean;
}

const LOOKS_PER_SWING = 4;
/** A quick signal is searched in glimpses of so many looks, this far apart. */
const GLIMPSE = { looks: 24, every: 250 * US };

const isBeyond = (volts: number, threshold: Threshold): boolean =>
  volts > threshold.volts === threshold.rising;

export function crosses(before: number, after: number, threshold: Threshold): boolean {
  return !isBeyond(before, threshold) && isBeyond(after, threshold);
}

/** The first two looks in a row that have a crossing between them. */
function bracket(
  signal: Analogue,
  threshold: Threshold,
  [from, to]: readonly [Time, Time],
  nextLook: (time: Time) => Time,
): [Time, Time] | null {
  let before = signal.volts(from);
  for (let time = from; time < to;) {
    const next = Math.min(nextLook(time), to);
    const after = signal.volts(next);
    if (crosses(before, after, threshold)) return [time, next];
    before = after;
    time = next;
  }
  return null;
}

function analogueCrossing(signal: Analogue, threshold: Threshold, from: Time, to: Time): Time {
  const step = Math.ceil(signal.detail / LOOKS_PER_SWING);
  const closely = (time: Time): Time => time - (time % step) + step;
  const inGlimpses = (time: Time): Time => {
    const phase = time % GLIMPSE.every;
    return phase < GLIMPSE.looks * step ? closely(time) : time - phase + GLIMPSE.every;
  };
  const glimpsed = bracket(signal, threshold, [from, to], inGlimpses);
  if (!glimpsed) return NEVER;
  // A burst may have begun since the glimpse before.
  const since = Math.max(from, glimpsed[0] - GLIMPSE.every);
  let [early, late] = bracket(signal, threshold, [since, glimpsed[1]], closely) ?? glimpsed;
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (isBeyond(signal.volts(middle), threshold)) late = middle;
    else early = middle;
  }
  return late;
}

/** The first crossing of a clock or an analogue signal after `from` and by `to`, or `NEVER`. */
export function crossingWithin(segment: Segment, threshold: Threshold, from: Time, to: Time): Time {
  const { analogue, wave, min, max } = segment;
  const begin = Math.max(segment.start, from);
  if (begin >= to) return NEVER;
  if (analogue) return analogueCrossing(analogue, threshold, begin, to);
  if (!wave || threshold.volts < min || threshold.volts >= max) return NEVER;
  const edge = (threshold.rising ? nextRise : nextFall)(wave, begin);
  return edge <= to ? edge : NEVER;
}

/** The same for whatever the history holds, steps included. */
export function pastCrossing(history: History, threshold: Threshold, from: Time, to: Time): Time {
  let age = 0;
  while (age < history.length - 1 && history.back(age).start > from) age++;
  for (; age > 0; age--) {
    const [segment, next] = [history.back(age), history.back(age - 1)];
    const within = crossingWithin(segment, threshold, from, Math.min(next.start - 1, to));
    if (within !== NEVER || next.start > to) return within;
    const before = voltsAt(segment, next.start - 1);
    if (crosses(before, voltsAt(next, next.start), threshold)) return next.start;
  }
  return history.length > 0 ? crossingWithin(history.back(0), threshold, from, to) : NEVER;
}
