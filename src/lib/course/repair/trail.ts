// The trail of a learner's measurements, read off the bench.
import type { LevelReading, MagnifierReading } from '$lib/bench/instruments/readings';
import type { Situation } from '$lib/bench/situation';
import type { Step } from './work';

/** Enough for the longest search; beyond it the oldest readings give way. */
const TRAIL_LENGTH = 400;

export type Measurement =
  | { readonly by: 'probe'; readonly point: string; readonly level: LevelReading }
  /** A null `other` is 0 V, and a null `value` no connection. */
  | {
      readonly by: 'volts' | 'ohms';
      readonly point: string;
      readonly other: string | null;
      readonly value: number | null;
    }
  | { readonly by: 'scope'; readonly point: string }
  | ({ readonly by: 'magnifier'; readonly point: string } & Omit<MagnifierReading, 'point'>);

/** What each instrument that is on a point shows. */
export function measurementsIn({ probe, meter, scope, magnifier }: Situation): Measurement[] {
  const all: (Measurement | null | '')[] = [
    probe.point && { by: 'probe', point: probe.point, level: probe.flash ? 'pulses' : probe.level },
    meter.red && { by: meter.mode, point: meter.red, other: meter.black, value: meter.value },
    ...scope.points.map((point) => point && ({ by: 'scope', point } as const)),
    magnifier.point && { ...magnifier, by: 'magnifier', point: magnifier.point },
  ];
  return all.filter((measurement) => measurement !== null && measurement !== '');
}

const placeOf = (measurement: Measurement): string =>
  [measurement.by, measurement.point, 'other' in measurement && measurement.other].join(' ');

/**
 * Adds what the instruments show, unless it is old news. An instrument that stays on its point
 * adds each reading once, and only while the learner does nothing else. Returns the same list if
 * nothing is new.
 */
export function withReadings(steps: readonly Step[], situation: Situation): readonly Step[] {
  const taken = steps.flatMap((step) => (step.kind === 'measured' ? [step.measurement] : []));
  const fresh = measurementsIn(situation).filter((measurement) => {
    const place = placeOf(measurement);
    const sameInstrument = taken.filter(({ by }) => by === measurement.by);
    const channels = measurement.by === 'scope' ? situation.scope.points.length : 1;
    if (!sameInstrument.slice(-channels).some((last) => placeOf(last) === place)) return true;
    const sinceMoved = taken.slice(taken.findLastIndex((last) => placeOf(last) !== place) + 1);
    const text = JSON.stringify(measurement);
    return sinceMoved.length > 0 && !sinceMoved.some((last) => JSON.stringify(last) === text);
  });
  if (fresh.length === 0) return steps;
  let surplus = taken.length + fresh.length - TRAIL_LENGTH;
  return [
    ...steps.filter(({ kind }) => kind !== 'measured' || surplus-- <= 0),
    ...fresh.map((measurement): Step => ({ kind: 'measured', measurement })),
  ];
}
