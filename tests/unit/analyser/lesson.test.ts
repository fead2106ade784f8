import { expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { cellsOf } from '$lib/course/grading';
import sheet from '../../../content/fdc/theory/4-00b-analyser/worksheet';
import { run } from './support';

test.each([
  ['first.capture', 'analyser trigger ADDR 1234;analyser arm;analyser stop', /no capture yet/],
  ['out.capture', 'analyser arm', /not triggered on the address/],
  ['in.capture', 'analyser trigger /IOW L;analyser add /Y0;analyser arm', /not triggered on an IN/],
  ['in.capture', 'analyser trigger /IOR L;analyser arm;wait 5ms;analyser add /Y0', /arm again/],
])('%s is not done by "%s"', (id, steps, miss) => {
  const situation = situationOf(run(`${sheet.start};${steps};wait 5ms`));
  const cell = cellsOf(sheet).find((other) => other.id === id);
  expect(cell.judge({ situation }).miss.en).toMatch(miss);
});
