import { expect, test } from 'vitest';
import { CATALOG } from '$lib/course/catalog';
import { JOB_LIMIT } from '$lib/course/assignment';
import {
  CREDIT_LIMIT,
  readCredit,
  scoredJob,
  scoredSheet,
  scoreOf,
  withWork,
  writeCredit,
} from '$lib/course/credit';

const sheet = (...points) => ({ key: 'a6.2', points: points.map(Boolean) });
const job = (earned, over, id = 'seed=k7mx') => scoredJob(id, { earned, possible: 10, over });
const travelled = (credit) => readCredit(writeCredit(credit));

test('points from two computers add up, and none counts twice', () => {
  const first = travelled(withWork(new Map(), [sheet(1, 1, 0, 0), job(4, false)]));
  const work = [sheet(0, 1, 1, 0), job(3, false)];
  expect(scoreOf(withWork(first, work), work)).toEqual({
    earned: 7,
    possible: 14,
    complete: false,
  });
});

test('a job that is over is finished, even with points lost', () => {
  const credit = travelled(withWork(new Map(), [sheet(1), job(7, true)]));
  expect(scoreOf(credit, [sheet(0), job(0, false)])).toMatchObject({ earned: 8, complete: true });
});

test('the largest assignment fits into suspend_data', () => {
  const work = [
    ...CATALOG.map((entry) => scoredSheet(entry.sheet, {})),
    ...Array.from({ length: JOB_LIMIT }, (_, n) => job(10, true, `own=${'x'.repeat(900)}${n}`)),
  ].map((scored) => ({ ...scored, points: scored.points.map(() => true) }));
  const credit = withWork(new Map(), work);
  expect(writeCredit(credit).length).toBeLessThan(CREDIT_LIMIT / 2);
  expect(travelled(credit)).toEqual(credit);
});

test("damaged entries are passed over, and a newer version's data is not read", () => {
  expect(readCredit('')).toEqual(new Map());
  expect(readCredit('v1 a6.1:zz a6.2:5 :')).toEqual(new Map([['a6.2', 5n]]));
  expect(readCredit('v2 a6.2:5')).toBeNull();
});
