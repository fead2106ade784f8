import { describe, expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { saveBench } from '$lib/bench/snapshot';
import { byte, predict } from '$lib/course';
import { suits } from '$lib/course/carry-over';
import { findSheet } from '$lib/course/catalog';
import { loadSolution } from '$lib/course/solution-files';
import { Demonstration } from '$lib/course/demonstration';
import { cellsOf, marksOf, UNTOUCHED, withAttempt } from '$lib/course/grading';
import { play } from '../support/script';

const entry = findSheet('a6.3');
const { sheet } = entry;
const cell = cellsOf(sheet).find(({ id }) => id === 'levels.own.select');
const READY = `${sheet.start}\nplug generator\ngenerator on\npower on\n`;
const judge = (steps) =>
  cell.judge({ situation: situationOf(play(READY + steps.replaceAll('; ', '\n'))) });

describe('a measurement', () => {
  test.each([
    'address 00A0; press IOW; probe IC2.6',
    'address 37AF; press IOR; probe IC2.6',
    'address 00A0; press IOW; meter red IC2.6',
  ])('counts after "%s"', (steps) =>
    expect(judge(steps)).toMatchObject({ right: true, value: 'H' }),
  );

  test.each([
    ['at a wrong pin on the same net', 'address 00A0; press IOW; probe IC3.6', 'IC3.6'],
    ['at a wrong pin with the right letter', 'address 00A0; press IOW; probe IC2.16', 'IC2.16'],
    ['with a wrong address', 'address 00B0; press IOW; probe IC2.6', 'address'],
    ['with the key not held', 'address 00A0; tap IOW; probe IC2.6', 'must stay down'],
    ['with the power off', 'address 00A0; press IOW; probe IC2.6; power off', 'power is off'],
    ['with a chip pulled', 'address 00A0; press IOW; probe IC2.6; pull IC1', 'IC1'],
    ['with the pin grounded', 'address 00A0; press IOW; probe IC2.6; ground IC2.6', 'ground lead'],
    [
      'with the black lead elsewhere',
      'address 00A0; press IOW; meter red IC2.6; meter black IC4.19',
      'black lead',
    ],
  ])('does not count %s, and the hint says so', (_, steps, cause) => {
    const { right, miss } = judge(steps);
    expect(right).toBe(false);
    expect(miss.en).toContain(cause);
  });

  test('with no instrument placed is not counted as a miss', () => {
    expect(withAttempt(cell, UNTOUCHED, { situation: situationOf(play(READY)) })).toBe(UNTOUCHED);
  });

  test('leaves the bench as it was', () => {
    const bench = play(`${READY}probe IC2.6`);
    const before = structuredClone(saveBench(bench));
    cell.judge({ situation: situationOf(bench) });
    expect(saveBench(bench)).toEqual(before);
  });
});

describe('the record of a cell', () => {
  const typed = { ...predict(byte(0x12), { traps: [[byte(0x21), 'swapped']] }), id: 'x' };
  const after = (...texts) =>
    texts.reduce((record, text) => withAttempt(typed, record, { text }), UNTOUCHED);

  test('counts a hint for each miss, and the mark for the latest attempt', () => {
    expect(after('13', '??', '14', '12').hints).toBe(2);
    expect(marksOf([typed], { x: after('13', '12') })).toEqual({
      earned: 1,
      possible: 1,
      shown: 0,
    });
    expect(marksOf([typed], { x: after('13') }).earned).toBe(0);
  });

  test('keeps the first attempt however many follow', () => {
    const { attempts } = after('01', ...Array(50).fill('02'), '12');
    expect([attempts.length, attempts[0].text, attempts.at(-1).text]).toEqual([8, '01', '12']);
  });

  test('has a hint of its own for a likely slip', () => {
    expect(typed.judge({ text: '21h' }).miss).toBe('swapped');
  });
});

test('"show me" plays the steps of the row and leaves its bench ready to be measured', async () => {
  const demonstration = new Demonstration(
    sheet.start,
    await loadSolution(entry),
    'levels.own.driver',
  );
  Array.from(demonstration.preparation());
  const actions = [...demonstration.beats()].map(({ action }) => Object.values(action).join(' '));
  expect(actions).toEqual(['release IOW', 'address 160', 'press IOW', 'probe IC4.19']);
  const driver = cellsOf(sheet).find(({ id }) => id === 'levels.own.driver');
  expect(driver.judge({ situation: situationOf(demonstration.bench) }).right).toBe(true);
});

test.each([
  ['with more than the sheet needs', 'fit IC3\npower on\nground MP.E', true],
  ['with a chip missing', 'pull IC2', false],
  ['with another card number', 'switch SA7 on', false],
])('whether a bench %s is carried over', (_, steps, expected) => {
  const start = situationOf(play(sheet.start));
  expect(suits(sheet, situationOf(play(`${sheet.start}\n${steps}`)), start)).toBe(expected);
});
