import { expect, test } from 'vitest';
import { FLOATING } from '$lib/bench/analyser/capture';
import { busBoxes, linePaths, roundStep, ticksOf } from '$lib/ui/analyser/shapes';

const trace = (times, values) => ({ times: Float64Array.from(times), values });
const SECOND = { from: 0, to: 1e9, width: 100 };

test('a pulse far narrower than a pixel is still drawn', () => {
  const { line } = linePaths(trace([0, 5e8, 5e8 + 10], [1, 0, 1]), SECOND, 10);
  expect(line).toContain('M50 0V10');
});

test('edges too close to tell apart become one band', () => {
  const times = Array.from({ length: 100_000 }, (_, index) => index * 5000);
  const { dense } = linePaths(
    trace(
      times,
      times.map((_, index) => index % 2),
    ),
    SECOND,
    10,
  );
  expect(dense).toBe('M0 0H50V10H0z');
});

test('a bus shows its number where there is room, and none while it floats', () => {
  const boxes = busBoxes(trace([0, 4e8, 5e8], [0xc4, 0x01, FLOATING]), 2, SECOND);
  expect(boxes.map(({ text, tone }) => [text, tone])).toEqual([
    ['C4', 'plain'],
    ['', 'plain'],
    ['', 'open'],
  ]);
});

test('the time axis has round steps, counted from the trigger', () => {
  const scale = { from: -1300, to: 2700, width: 400 };
  expect(ticksOf(scale, roundStep(scale))).toEqual([-1000, 0, 1000, 2000]);
});
