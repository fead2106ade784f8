import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addGradeCommand } from '../../../src/cli/grade';
import { fileWith, named } from './support';

function grade(...words) {
  const result = { out: '', err: '' };
  vi.spyOn(console, 'log').mockImplementation((text) => (result.out += `${text}\n`));
  vi.spyOn(console, 'error').mockImplementation((text) => (result.err += `${text}\n`));
  const program = new Command();
  addGradeCommand(program);
  try {
    program.parse(['grade', ...words], { from: 'user' });
    return { ...result, status: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}

test('mfa-lab grade reads a folder, and exits with 2 after grading the rest', () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'mfa-grade-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const csv = join(folder, 'class.csv');
  fs.mkdirSync(join(folder, 'one'));
  fs.writeFileSync(join(folder, 'one/r.json'), fileWith(named('1', 'A\x1b[2J\x9bB')));

  const first = grade(folder, '--tasks', '--language', 'de', '--csv', csv);
  expect(first).toMatchObject({ status: 0, err: '' });
  expect(first.out).toMatch(/ 21\/\d+ +\d+ +3 +1 {2}A \[2J B\n/);
  expect(first.out).toMatch(/9\/9 +100 +2 +1 +Pegel messen/);
  expect(first.out).toMatch('Richtig ist: H');
  expect(fs.readFileSync(csv, 'utf16le')).toMatch('A [2J B\t21\t');

  fs.writeFileSync(join(folder, 'a\x1b.json'), '');
  const second = grade('missing.json', folder, '--csv', csv);
  expect(second).toMatchObject({ status: 2, out: expect.stringMatching('12/12') });
  expect(second.err).toMatch(/^.*no such file.*\n.*a \.json: The file is empty\.\n$/);
});
