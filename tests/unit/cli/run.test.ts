import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'mfa-lab-'));
beforeAll(() => void execSync('npm run -s build:cli'), 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

function mfaLab(...parameters) {
  const { status, stdout, stderr } = spawnSync(
    'node',
    [resolve('dist/mfa-lab.js'), ...parameters],
    { encoding: 'utf8' },
  );
  return { status, stdout, stderr: stderr.replaceAll(join(folder, '/'), '') };
}

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

test('exits with 0 and prints only what the script prints', () => {
  const script = file('good.bench', 'setup bench\nprint period IC8.24\nexpect motor A off');
  expect(mfaLab('run', script)).toEqual({ status: 0, stdout: '1us\n', stderr: '' });
});

test('exits with 1 and names file, line, wanted and found, and still runs the other scripts', () => {
  const scripts = [
    file('fails.bench', 'setup bare\n\nexpect level IC1.1 L'),
    file('next.bench', 'print head A'),
  ];
  expect(mfaLab('run', ...scripts)).toEqual({
    status: 1,
    stdout: '0\n',
    stderr: 'fails.bench:3: wanted L, found open\n',
  });
});

test.each([
  [
    'a slip in the script',
    'print head A\npower up',
    'wrong.bench:2: expected one of on, off, found "up"',
  ],
  [
    'a missing file',
    'disk A load none.img',
    'wrong.bench:1: cannot read none.img: there is no such file',
  ],
  ['a script that is too large', '#'.repeat(1024 * 1024 + 1), 'larger than 1 MB'],
])('exits with 2 on %s', (_, script, message) => {
  const { status, stdout, stderr } = mfaLab('run', file('wrong.bench', script));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

test('finds files beside the script', () => {
  file('my program.bin', Uint8Array.of(0xab));
  const script = file(
    'load.bench',
    'setup computer\npower on\nload "my program.bin" E000\nprint memory E000',
  );
  expect(mfaLab('run', script).stdout).toBe('AB\n');
});

test("grades a worksheet's solution", () => {
  expect(mfaLab('run', 'content/fdc/a6/03-address-comparator/solution.bench').status).toBe(0);
  const { status, stderr } = mfaLab(
    'run',
    file('sheet.bench', 'sheet a6.3\npower on\nprobe IC2.5\nrecord levels.idle.select'),
  );
  expect(status).toBe(1);
  expect(stderr).toContain('IC2.5');
});

test('exits with 2 when no script is named', () => {
  expect(mfaLab('run').status).toBe(2);
});
