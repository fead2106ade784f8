import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScript } from '$lib/bench/script/parse';
import { situationOf } from '$lib/bench/situation';
import { suits } from '$lib/course/carry-over';
import { CATALOG, findSheet } from '$lib/course/catalog';
import { handsOverTo } from '$lib/course/outline';
import { loadSolution } from '$lib/course/solution-files';
import { cellsOf, cellsOfTask, stepsDone } from '$lib/course/grading';
import { SolutionPlayer } from '$lib/course/solution';
import { LANGUAGES } from '$lib/course/text';
import { play } from '../support/script';

// A FORMAT takes many seconds, so no script runs twice on the same kind of bench: each solution is
// played once from the sheet's start, and once more only if a learner brings a bench along.
const once = (work) => {
  const results = new Map();
  return (entry) => results.get(entry) ?? results.set(entry, work(entry)).get(entry);
};

async function solve(entry, bench) {
  const player = new SolutionPlayer(bench, {}, true);
  player.run(parseScript(await loadSolution(entry)));
  return { ...player.marks, entries: player.entries };
}

const beginsARun = (entry) =>
  !handsOverTo(entry) && CATALOG.some((other) => handsOverTo(other)?.folder === entry.folder);

const fromItsStart = once(async (entry) => {
  const bench = play(entry.sheet.start);
  const start = situationOf(bench);
  return { start, marks: await solve(entry, bench), bench: beginsARun(entry) ? bench : undefined };
});

/** Goes on with the bench on which all the sheets before were done. */
const inTurn = once(async (entry) => {
  const before = handsOverTo(entry);
  if (!before) return fromItsStart(entry);
  const { bench } = await inTurn(findSheet(before.sheet.id));
  const { start } = await fromItsStart(entry);
  const suited = suits(entry.sheet, situationOf(bench), start);
  return { suited, marks: await solve(entry, bench), bench };
});

/** Wrong things to type or choose. A figure's cell takes the right text with its words in another order. */
function wrongTexts({ entry }, right = '') {
  if ('options' in entry) return Object.keys(entry.options);
  return [
    '0',
    '1',
    '7777',
    '74LS99',
    'R9',
    'R1',
    `${right.split(' ')[0]} C2`,
    right.split(' ').reverse().join(' '),
  ];
}

/** Whether the cell turns down a wrong answer, or the bench on which nothing has been done. */
function canBeMissed(cell, rightAttempt, start) {
  if (cell.kind === 'do') return stepsDone([cell], {}, start).length === 0;
  if (cell.entry.by === 'instrument') return !cell.judge({ situation: start }).right;
  return wrongTexts(cell, rightAttempt.text)
    .map((text) => cell.judge({ ...rightAttempt, text }))
    .some((verdict) => !verdict.right && !verdict.void);
}

describe.each(CATALOG.map((entry) => [entry.sheet.id, entry]))('sheet %s', (id, entry) => {
  const cells = cellsOf(entry.sheet);
  const fullMarks = { earned: cells.length, possible: cells.length };

  test('its solution opens it and has one statement for each cell', async () => {
    const statements = parseScript(await loadSolution(entry));
    if (statements.length > 0) expect(statements[0]).toMatchObject({ kind: 'sheet', id });
    const named = statements.flatMap(({ cell }) => cell ?? []);
    expect(named.sort()).toEqual(cells.map(({ id }) => id).sort());
  });

  test('its solution earns full marks on the bench that the sheet sets up', async () => {
    expect((await fromItsStart(entry)).marks).toMatchObject(fullMarks);
  });

  // Wrong programs are tried in ../programming/trials.test.ts.
  const tasks = entry.sheet.tasks.filter((task) =>
    cellsOfTask(task).every(({ kind }) => kind !== 'program'),
  );

  test('each task has a wrong way that fails', async () => {
    const { start, marks } = await fromItsStart(entry);
    const missable = (cell) => canBeMissed(cell, marks.entries[cell.id].attempts.at(-1), start);
    expect(
      tasks.filter((task) => !cellsOfTask(task).some(missable)).map((task) => task.id),
    ).toEqual([]);
  });

  if (handsOverTo(entry)) {
    test('the bench from the sheets before suits it, and earns full marks too', async () => {
      const { suited, marks } = await inTurn(entry);
      expect({ suited, marks }).toMatchObject({ suited: true, marks: fullMarks });
    });
  }

  test.each(LANGUAGES)('its %s text places each task once, in order', (language) => {
    const path = `.${entry.folder}/${language}.md`;
    expect(existsSync(path)).toBe(true);
    // A figure may stand in for <Task>, and then names its task first.
    const placed = [...readFileSync(path, 'utf8').matchAll(/<(?:Task id|\w+ task)="(.+?)"/g)];
    expect(placed.map(([, id]) => id)).toEqual(entry.sheet.tasks.map(({ id }) => id));
  });
});

test('the course has the sheets A6.1 to A6.34 in order', () => {
  const numbers = CATALOG.map(({ sheet }) => sheet.number).filter((number) => /^A6/.test(number));
  expect(numbers).toEqual(Array.from({ length: 34 }, (_, index) => `A6.${index + 1}`));
});
