import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { parseScript } from '$lib/bench/script/parse';
import { situationOf } from '$lib/bench/situation';
import { suits } from '$lib/course/carry-over';
import { CATALOG, loadSolution } from '$lib/course/catalog';
import { cellsOf } from '$lib/course/grading';
import { SolutionPlayer } from '$lib/course/solution';
import { LANGUAGES } from '$lib/course/text';
import { play } from '../support/script';

describe.each(CATALOG.map((entry) => [entry.sheet.id, entry]))('sheet %s', (_, entry) => {
  const cells = cellsOf(entry.sheet);

  test('its solution earns full marks and has one statement for each cell', async () => {
    const statements = parseScript(await loadSolution(entry));
    const player = new SolutionPlayer(new Bench());
    player.run(statements);
    expect(player.marks).toMatchObject({ earned: cells.length, possible: cells.length });
    const named = statements.flatMap(({ cell }) => cell ?? []);
    expect(named.sort()).toEqual(cells.map(({ id }) => id).sort());
  });

  test.each(LANGUAGES)('its %s text places each task once, in order', (language) => {
    const path = `.${entry.folder}/${language}.md`;
    expect(existsSync(path)).toBe(true);
    const placed = [...readFileSync(path, 'utf8').matchAll(/<Task id="(.+?)"/g)];
    expect(placed.map(([, id]) => id)).toEqual(entry.sheet.tasks.map(({ id }) => id));
  });
});

test('the course has the sheets A6.1 to A6.34 in order', () => {
  const numbers = CATALOG.map(({ sheet }) => sheet.number).filter((number) => /^A6/.test(number));
  expect(numbers).toEqual(Array.from({ length: 34 }, (_, index) => `A6.${index + 1}`));
});

test('a learner can do every sheet in turn on one bench of their own', async () => {
  const bench = new Bench();
  for (const entry of CATALOG) {
    const { sheet } = entry;
    const start = situationOf(play(sheet.start));
    expect(suits(sheet, situationOf(bench), start), `the bench suits ${sheet.id}`).toBe(true);
    const player = new SolutionPlayer(bench, {}, true);
    const statements = parseScript(await loadSolution(entry));
    expect(() => player.run(statements), sheet.id).not.toThrow();
    expect(player.marks.earned, sheet.id).toBe(cellsOf(sheet).length);
  }
});
