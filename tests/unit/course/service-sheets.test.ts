import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { CATALOG, findSheet } from '$lib/course/catalog';
import { loadSolution } from '$lib/course/solution-files';
import { cellsOf } from '$lib/course/grading';
import { play } from '../support/script';

/** Follows the solution as far as a cell, then does something else before trying that cell. */
async function attempt(id, cellId, detour, text) {
  const entry = findSheet(id);
  const lines = (await loadSolution(entry)).split('\n');
  const actions = lines
    .slice(
      0,
      lines.findIndex((line) => line.split(' ')[1] === cellId),
    )
    .filter((line) => !/^(sheet|answer|record|done) /.test(line));
  const bench = play([entry.sheet.start, ...actions, detour, 'wait 700ms'].join('\n'));
  const cell = cellsOf(entry.sheet).find((other) => other.id === cellId);
  return cell.judge({ text, situation: situationOf(bench) });
}

test.each([
  ['', '60', 'the value is not'],
  ['disk A blank', '43', 'not the alignment diskette'],
  ['disk A unprotect\nexerciser write DC', '43', 'spoilt'],
  ['exerciser in', '43', 'not over track 36'],
  ['scope ch2 A.TP8', '43', 'not on `A.TP9` and `A.TP10`'],
  ['scope ch2 invert off', '43', 'one channel must be inverted'],
  ['scope ch1 coupling dc', '43', 'set to DC'],
  ['scope ch1 volts 2', '43', 'too flat'],
  ['scope ch1 volts 0.05', '43', 'runs off the screen'],
  ['scope time 10ms\nscope mode normal', '43', 'more time per division'],
  ['scope ext EX.STEP', '43', 'trigger source'],
])("the cat's eye after %j, read as %s, is refused: %s", async (detour, text, words) => {
  const { right, miss } = await attempt('radial', 'measure.ratio', detour, text);
  expect(right).toBe(false);
  expect(miss.en).toContain(words);
});

test.each([
  ['radial', 'adjust.ratio', 'drive A turn radial 12', '43', 'still outside'],
  ['erase-delay', 'measure.off', 'scope trigger ch1 falling 1.5', '670', 'rising edge'],
  ['asymmetry', 'measure.spread', 'scope time 10us', '1.4', 'too cramped'],
  ['read-level', 'clean.level', 'exerciser side 1', '0.9', 'only a line'],
  ['index', 'measure.delay', 'scope mode auto', '480', 'NORM'],
  ['index', 'measure.delay', 'scope trigger ch1 falling 9', '480', 'does not stand still'],
  ['track-zero', 'measure.track-4.volts', 'exerciser out', '', 'not over track 4'],
])('%s, %s, after %j is refused', async (id, cell, detour, text, words) => {
  const { right, miss } = await attempt(id, cell, detour, text);
  expect(right).toBe(false);
  expect(miss.en).toContain(words);
});

test('a reading is held against the drive as it is now', async () => {
  const read = (text) => attempt('radial', 'measure.ratio', 'drive A turn radial -6', text);
  expect((await read('66,7 %')).right).toBe(true);
  expect((await read('43')).right).toBe(false);
});

test("the multimeter's black lead may be on the drive's own ground", async () => {
  const verdict = await attempt('track-zero', 'measure.track-0.volts', 'meter black A.TPG');
  expect(verdict.right).toBe(true);
});

test('the docs list every sheet of the course, in order', () => {
  const listed = readFileSync('docs/drive-course.md', 'utf8').match(/(?<=^\| `)[^`]+/gm);
  const sheets = CATALOG.filter(({ course }) => course === 'drive');
  expect(listed).toEqual(sheets.map(({ sheet }) => sheet.id));
});
