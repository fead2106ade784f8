import { describe, expect, it } from 'vitest';
import { emptyTrace } from '$lib/bench/instruments/scope/trace';
import { MS } from '$lib/sim/time';
import { hasContinuity, meterText, quantity, stopwatchText } from '$lib/ui/instruments/quantities';
import { outlineOf } from '$lib/ui/instruments/scope/outline';
import { tracePath } from '$lib/ui/instruments/scope/screen';
import { card, go } from './support';

const plain = (value, digits) => (digits === undefined ? String(value) : value.toFixed(digits));
const SCALE = { voltsPerDivision: 1, position: -3 };

describe('the displays', () => {
  it.each([
    ['volts', -12, '-12.00 V'],
    ['ohms', null, 'OL Ω'],
    ['ohms', 0, '0 Ω'],
    ['ohms', 4700, '4.7 kΩ'],
    ['ohms', 999_900, '1 MΩ'],
  ])('write %s of %s as %s', (mode, value, text) => {
    expect(meterText({ mode, value }, plain)).toBe(text);
  });

  it('mark continuity under 30 ohms only', () => {
    const marks = [0, 29, 30, null].map((value) => hasContinuity({ mode: 'ohms', value }));
    expect(marks).toEqual([true, true, false, false]);
    expect(hasContinuity({ mode: 'volts', value: 0 })).toBe(false);
  });

  it('give times the prefix that fits, and cut the stopwatch off at hundredths', () => {
    const texts = [250e-9, 1e-6, 0.2].map((seconds) => quantity(seconds, 's', plain));
    expect(texts).toEqual(['250 ns', '1 µs', '200 ms']);
    expect(stopwatchText(3179 * MS, plain)).toBe('3.17 s');
  });
});

describe('the path of a trace', () => {
  it('joins an edge and leaves a gap where the beam has not been', () => {
    const trace = emptyTrace().fill(0, 0, 20).fill(4, 20, 40).fill(1, 100, 120);
    expect(tracePath(trace, SCALE)).toBe(
      'M0 350H9L10 150H19L19 150H10L9 350H0Z' + 'M50 300H59L59 300H50Z',
    );
  });

  it('ends just outside the screen when the voltage is off the scale', () => {
    expect(tracePath(emptyTrace().fill(12), SCALE)).toBe('M0 -10H599L599 -10H0Z');
  });
});

describe('the outline for a screen reader', () => {
  const outline = (time) => {
    const bench = go(`scope ch1 IC13.6;scope time ${time};wait 20ms`, card());
    return outlineOf(bench.instruments.scope.screen()[0], SCALE);
  };

  it('gives levels and edges in divisions', () => {
    const { low, high, edges } = outline('50ns');
    expect(edges).toEqual([1, 3.5, 6, 8.5, 11]);
    expect(high - low).toBeCloseTo(3.4);
  });

  it('counts no edges in a band, and has nothing to say of an empty screen', () => {
    expect(outline('1ms').edges).toBeNull();
    expect(outlineOf(emptyTrace(), SCALE)).toBeNull();
  });
});
