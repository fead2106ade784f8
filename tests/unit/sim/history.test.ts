import { describe, expect, it } from 'vitest';
import { History } from '$lib/sim/history';
import { HIGH, LOW, OPEN } from '$lib/sim/net';

const H = { level: HIGH, volts: 4, highVolts: 4, wave: null, signal: null, analogue: null };
const L = { ...H, level: LOW, volts: 0 };
const CLOCK = { ...L, wave: { period: 100, high: 25, rise: 0, from: 0 } };

/** `changes` is a state of the net for each time. */
function historyOf(changes, { capacity = 16, resolution = 1 } = {}) {
  const history = new History(capacity, resolution);
  for (const [time, net] of Object.entries(changes)) history.onChange(net, Number(time));
  return history;
}

const starts = (history) =>
  Array.from({ length: history.length }, (_, age) => history.back(age).start);

describe('a history', () => {
  it('is open and at 0 V while it is empty', () => {
    const history = historyOf({ 0: H });
    history.clear();
    expect([history.levelSince(0), history.meanVolts(0, 10)]).toEqual([OPEN, 0]);
  });

  it('keeps the latest segments when it is full', () => {
    const history = historyOf({ 0: H, 10: L, 20: H, 30: L, 40: H }, { capacity: 3 });
    expect(starts(history)).toEqual([40, 30, 20]);
  });

  it('takes no notice of a change to the same state', () => {
    expect(starts(historyOf({ 0: H, 10: H, 20: CLOCK, 30: CLOCK }))).toEqual([20, 0]);
  });

  it('keeps only the last of several states at one instant', () => {
    const history = historyOf({ 0: L, 10: CLOCK });
    history.onChange(H, 10);
    expect(starts(history)).toEqual([10, 0]);
    expect(history.back(0)).toMatchObject({ level: HIGH, wave: null });
  });

  it('keeps a pulse below its resolution as a band', () => {
    const history = historyOf({ 0: H, 500: L, 503: H }, { resolution: 100 });
    expect(history.back(0)).toMatchObject({ start: 500, settled: 503, min: 0, max: 4, volts: 4 });
  });
});

describe('the level over a span', () => {
  it('is the new one after one change, and pulses after two', () => {
    const history = historyOf({ 0: H, 100: L, 200: H });
    expect([50, 150, 250].map((from) => history.levelSince(from))).toEqual(['pulses', HIGH, HIGH]);
  });

  it('is not changed by a change of voltage alone', () => {
    expect(historyOf({ 0: H, 10: { ...H, volts: 5 }, 20: H }).levelSince(5)).toBe(HIGH);
  });

  it('is pulses on a clock', () => {
    expect(historyOf({ 0: CLOCK }).levelSince(1000)).toBe('pulses');
  });

  it('counts the edges of a clock that has stopped within the span', () => {
    const history = historyOf({ 0: CLOCK, 1050: L });
    expect([990, 1010, 1030].map((from) => history.levelSince(from))).toEqual(['pulses', LOW, LOW]);
  });
});

describe('the mean voltage', () => {
  it('weighs each segment by its time within the span', () => {
    expect(historyOf({ 0: H, 100: L }).meanVolts(75, 175)).toBe(1);
  });

  it('follows the duty cycle of a clock', () => {
    expect(historyOf({ 0: CLOCK }).meanVolts(0, 1000)).toBeCloseTo(0.2 + 3.8 / 4);
  });

  it('covers only what is remembered', () => {
    expect(historyOf({ 900: H }).meanVolts(0, 1000)).toBe(4);
    expect(historyOf({ 1000: H }).meanVolts(0, 1000)).toBe(4);
  });
});
