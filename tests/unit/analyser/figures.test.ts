import { expect, test } from 'vitest';
import { edgesOf, merge, valueAt } from '$lib/bench/analyser/capture';
import { FIGURES } from '$lib/bench/analyser/figures';
import { runFigure } from '$lib/bench/analyser/figures/run';
import { HIGH, LOW } from '$lib/sim/net';

const GATES = [5, 100];
const CONTROLLER = [20, 450];
/** The rest of an instruction's fetch and its operand, at 500 ns a T-state. */
const FETCH = [2500, 4500];
const HALF_A_CYCLE = [400, 750];

/** From each marker to the next, in nanoseconds: the order is the circuit's, as are the limits. */
const DISTANCES = {
  '26': [[500, 500], GATES, GATES, HALF_A_CYCLE],
  '29': [FETCH, [500, 500], CONTROLLER, HALF_A_CYCLE],
  '30': [FETCH, [500, 500], CONTROLLER, CONTROLLER, HALF_A_CYCLE],
  '31a': [FETCH, CONTROLLER],
  '31b': [FETCH, CONTROLLER],
  '32': [HALF_A_CYCLE, GATES, [10_000, 32_000], GATES, GATES],
  '33': [GATES, [10_000, 32_000], GATES, FETCH],
  '39': [
    [1, 2000],
    [500, 1250],
    [4000, 32_000],
  ],
};

const results = {};
const figure = (name) => (results[name] ??= runFigure(FIGURES[name]));
const linesOf = (name, channel) =>
  figure(name).capture.channels.find((other) => other.name === channel).lines;

test.each(Object.keys(FIGURES))(
  'in figure %s the edges come in the order of their numbers',
  (name) => {
    const { times, capture } = figure(name);
    expect(times).toHaveLength(DISTANCES[name].length + 1);
    DISTANCES[name].forEach(([least, most], index) => {
      expect(times[index + 1] - times[index]).toBeGreaterThanOrEqual(least);
      expect(times[index + 1] - times[index]).toBeLessThanOrEqual(most);
    });
    for (const [first, last, margin] of FIGURES[name].windows) {
      expect(times[first - 1] - margin).toBeGreaterThanOrEqual(capture.start);
      expect(times[last - 1] + margin).toBeLessThanOrEqual(capture.end);
    }
  },
);

test('in figure 26 the output changes only after the clock has risen', () => {
  const [rise] = edgesOf(linesOf('26', 'SEL0')[0], 'rising');
  expect(rise).toBeGreaterThan(figure('26').times[4]);
});

test.each([
  ['29', 3, 0xc3, 0x5a],
  ['30', 5, 0xc3, 0x00],
  ['31a', 2, 0xc0, 0x40],
])('in figure %s the bus at marker %i is as the captions say', (name, number, port, data) => {
  const time = figure(name).times[number - 1];
  const found = ['PORT', 'DATA'].map((bus) => valueAt(merge(linesOf(name, bus)), time));
  expect(found).toEqual([port, data]);
});

test('in figure 39 the two marked pulses lie in windows of opposite level', () => {
  const [clock] = linesOf('39', 'RCLK');
  const levels = figure('39')
    .times.slice(2)
    .map((time) => valueAt(clock, time));
  expect(levels).toEqual([HIGH, LOW]);
});
