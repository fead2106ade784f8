import { randomBytes } from 'node:crypto';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { CATALOG } from '$lib/course/catalog';
import { assignmentsOf, columnsOf, totalOf } from '$lib/course/class/columns';
import { asText, csvOf } from '$lib/course/class/csv';
import { commonestMistakes } from '$lib/course/class/mistakes';
import { resultOf } from '$lib/course/class/result';
import { rosterOf } from '$lib/course/class/roster';
import { diagnosisOf } from '$lib/course/repair/diagnosis';
import { readResult, writeResult } from '$lib/store/files/result';
import { gradeFile, unpack } from '$lib/store/files/result-intake';
import { readParts } from '$lib/store/files/result-parts';
import { fileWith, gradedWith, named, RELEASED } from './support';

const JOB = 'level=1&seed=k7mx';
const EDITOR = CATALOG.find(({ folder }) => folder.endsWith('1-editor')).sheet.id;
const remarksOf = ({ remarks }) => remarks.map(({ en }) => en);
const rightOn = (graded, sheet) =>
  [...graded.sheets.get(sheet)].filter(([, { right }]) => right).map(([id]) => id);

describe('the result file', () => {
  test('one of version 1 still opens, and earns full marks on every sheet', () => {
    const graded = gradeFile({ name: 'a.json', bytes: RELEASED });
    const tallies = columnsOf([graded]).map((column) => column.tallyOf(graded));
    expect(graded).toMatchObject({ name: 'Azubi Ä', remarks: [] });
    expect(tallies.pop()).toMatchObject({ earned: 9, possible: 10, hints: 1 });
    expect(tallies).toHaveLength(35);
    for (const { earned, possible } of tallies) expect(earned).toBe(possible);
  });

  test('all of A6 takes less than 300 KB, and reads back as it was written', () => {
    const result = readResult('a.json', RELEASED);
    const text = writeResult(result);
    expect(text.length).toBeLessThan(300_000);
    expect(readResult('b.json', Buffer.from(`\ufeff${text}`, 'utf16le'))).toEqual(result);
  });

  test('it holds neither verdicts nor drafts', () => {
    const attempts = [{ text: 'HLT', trial: { seed: 5, verdict: { right: true, value: 'x' } } }];
    const answers = { s: { c: { attempts, hints: 0, shown: false, draft: 'secret' } } };
    const work = { learner: { uid: 'u', name: '' }, assignments: [], answers, exercises: [] };
    expect(JSON.parse(writeResult(resultOf(work, new Date()))).answers).toEqual({
      s: { c: { attempts: [{ text: 'HLT', seed: 5 }], hints: 0, shown: false } },
    });
  });

  test('parts that refer to themselves, or grow without measure, are lost', () => {
    expect(readParts([{ a: [0] }, { b: 1 }, [[1], [9]]])).toEqual([undefined, { b: 1 }, undefined]);
    const doubling = Array.from({ length: 40 }, (_, n) => (n ? [[n - 1], [n - 1]] : []));
    expect(readParts(doubling).at(-1)).toBeUndefined();
  });

  test('a backup is refused as one', () => {
    const { refusal } = gradedWith((json) => (json.format = 'mfa-lab-backup'));
    expect(refusal.en).toBe('a.json: This is a backup, not a result file.');
  });

  test('a zip gives its files without clutter, unless it is too large or damaged', () => {
    const open = (bytes) => unpack({ name: 'c.ZIP', bytes });
    const zip = zipSync({ A_1: { 'r.json': fileWith() }, '__MACOSX/r': fileWith() });
    expect(open(zip).map(({ name }) => name)).toEqual(['c.ZIP/A_1/r.json']);
    expect(open(zip.slice(0, 500))[0].refusal.en).toMatch('damaged');
    const huge = Buffer.from(zipSync({ 'r.json': randomBytes(100_000) }));
    const statedSize = huge.lastIndexOf('PK\x01\x02') + 24;
    huge.writeUInt32LE(65 * 2 ** 20, statedSize);
    expect(open(huge)[0].refusal.en).toMatch('larger than 64 MB');
  });
});

describe('grading', () => {
  test('doctored marks and verdicts change nothing', () => {
    const missed = (extra) => (json) => {
      const cell = json.answers['a6.3']['levels.own.select'];
      cell.attempts.pop();
      for (const part of [json, cell, cell.attempts[0], json.exercises[0].work])
        Object.assign(part, extra);
    };
    const verdict = { right: true, value: 'H' };
    const doctored = gradedWith(missed({ ...verdict, verdict, marks: 99, earned: 99 }));
    expect(doctored).toEqual(gradedWith(missed({})));
    expect(rightOn(doctored, 'a6.3')).toHaveLength(11);
  });

  test('a program is tried again, whatever verdict it brings', () => {
    let id;
    const graded = gradedWith((json, all) => {
      json.answers = { [EDITOR]: all[EDITOR] };
      id = Object.keys(all[EDITOR]).find((id) => all[EDITOR][id].attempts[0].seed);
      const trial = { seed: 1, verdict: { right: true, value: '✓' } };
      all[EDITOR][id].attempts = [{ text: ' NONSENSE', seed: 1, trial }];
    });
    expect(graded.sheets.get(EDITOR).get(id)).toMatchObject({ right: false, misses: [{}] });
  });

  test('a step does not count without the cell before it', () => {
    const without = (id) =>
      gradedWith((json, all) => {
        json.answers = { 'a6.15': all['a6.15'] };
        delete all['a6.15'][id];
      });
    const [all, gap] = ['', 'connect.off'].map((id) => rightOn(without(id), 'a6.15').length);
    expect(all - gap).toBeGreaterThan(1);
  });

  test('what is unknown or cannot be judged is reported, and the rest counts', () => {
    const graded = gradedWith(({ answers, exercises }) => {
      const sheet = answers['a6.3'];
      answers.z9 = sheet;
      sheet.gone = sheet['prepare.on'];
      sheet['levels.own.driver'].attempts[0].situation = 999_999;
      exercises[0].work.steps.push({ kind: 'named' });
    });
    expect(rightOn(graded, 'a6.3')).toHaveLength(11);
    expect(graded.exercises.get(JOB).earned).toBe(0);
    expect(remarksOf(graded)).toEqual(
      [/no such cells: gone/, /not right: levels.own.driver/, /sheets here: z9/, /no marks/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    );
  });

  test("a job's id decides its fault, unless it comes from another catalogue", () => {
    const swapped = (more) =>
      gradedWith(({ exercises: [entry] }) => {
        entry.catalogue = resultOf(readResult('a', fileWith()), new Date()).exercises[0].catalogue;
        entry.work.exercise.defect = 'fault open IC2.6';
        entry.work.steps[1].diagnosis = diagnosisOf('fault open IC2.6');
        Object.assign(entry, more);
      });
    const [doctored, older] = [{}, { catalogue: null }].map(swapped);
    expect([doctored, older].map(({ exercises }) => exercises.get(JOB).earned)).toEqual([5, 9]);
    expect(remarksOf(doctored)).toEqual([expect.stringMatching("The link's counts")]);
    expect(remarksOf(older)).toEqual([expect.stringMatching('another catalogue')]);
  });

  test('of several goes with a faulty card the best counts, in a column of its own', () => {
    const graded = gradedWith(({ answers }) => {
      const { 'prepare.on': on, 'prepare.plug': plug } = answers['a6.3'];
      answers['a6.3?fault=a'] = { 'prepare.on': on, 'prepare.plug': plug };
      answers['a6.3?fault=b'] = { 'prepare.on': on };
    });
    const [sound, faulty] = columnsOf([graded]);
    expect([sound, faulty].map((column) => column.tallyOf(graded).earned)).toEqual([12, 2]);
  });
});

describe('a class', () => {
  test('the newer file of a learner counts, and namesakes stay two', () => {
    const { learners, remarks } = rosterOf([
      gradedWith(named('1', 'Azubi', '2026-01-02T00:00:00Z'), 'new.json'),
      gradedWith(named('1', 'Azubi', '2026-01-01T00:00:00Z'), 'old.json'),
      gradedWith(named('2', 'Azubi\u00a0'), 'other.json'),
    ]);
    expect(learners.map(({ name, file }) => `${name} ${file}`)).toEqual([
      'Azubi (1) new.json',
      'Azubi (2) other.json',
    ]);
    expect(remarksOf({ remarks })).toEqual([expect.stringMatching('new.json counts, not old')]);
  });

  test('an assignment counts all that it sets, and nothing else', () => {
    const graded = gradedWith((json, all) => (json.answers['a6.5'] = all['a6.5']));
    const columns = columnsOf([graded], { assignment: assignmentsOf([graded])[0] });
    expect(columns.map(({ id }) => id)).toEqual(['a6.3', 'a6.4', `repair?${JOB}`]);
    const possible = 22 + columns[1].possible;
    expect(totalOf(graded, columns)).toEqual({ earned: 21, possible, hints: 3, shown: 1 });
  });

  test('a mistake counts each learner once, with its hint and the right value', () => {
    const twice = ({ answers }) => {
      const { attempts } = answers['a6.3']['levels.own.select'];
      attempts.unshift(attempts[0]);
    };
    const learners = [gradedWith(twice), gradedWith()];
    const hint = { en: expect.stringMatching('^You measured at IC') };
    expect(commonestMistakes(learners, columnsOf(learners))).toMatchObject([
      { learners: 2, solution: { en: 'H' }, misses: [{ learners: 2, hint }] },
    ]);
  });

  test('the CSV is UTF-16LE with tabs, and has whole numbers between name and file', () => {
    const learners = [gradedWith(named('1', 'Ä "x"\ty'))];
    const csv = csvOf(learners, columnsOf(learners), { language: 'de', tasks: true });
    const lines = Buffer.from(csv).toString('utf16le').split('\r\n');
    const [headings, row] = lines.map((line) => line.split('\t'));
    expect(headings.slice(0, 2)).toEqual(['\ufeffName', 'Punkte']);
    expect(headings).toContain('Punkte: A6.3 · Pegel messen (max. 9)');
    expect(row).toHaveLength(headings.length);
    expect(row.join('|')).toMatch(/^"Ä ""x"" y"\|21(\|\d*)+\|a\.json$/);
  });

  test('what a spreadsheet would not take for text is marked as text', () => {
    for (const text of ['=1+1<b>', '+1', '-1', '@a', '1-2', '007', 'Jan 5', 'WAHR'])
      expect(asText(text)).toBe(`'${text}`);
    expect(['\t=1', '\r=1', 'Jan', 'Azubi 2'].map(asText)).toEqual([
      "' =1",
      "' =1",
      'Jan',
      'Azubi 2',
    ]);
  });
});
