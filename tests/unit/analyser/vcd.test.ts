import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeVcd } from '$lib/bench/analyser/vcd';
import { analysisOf, computerWith, LOOP, run } from './support';

const hasSigrok = spawnSync('sigrok-cli', ['--version']).status === 0;
const byHand = () =>
  run('setup bench;address 00C4;data 01;analyser preset control-port;analyser arm;tap IOW;wait 1s');

/** The ticks at which a wire takes on a value, after the first. */
function ticksOf(vcd, name, value) {
  const [, id] = new RegExp(`wire 1 (\\S+) ${name} `).exec(vcd);
  const moments = vcd
    .split('\n#')
    .slice(2)
    .map((moment) => moment.split('\n'));
  return moments.filter((lines) => lines.includes(value + id)).map(([tick]) => Number(tick));
}

test('a long capture gets longer ticks, and close edges keep their order', () => {
  const vcd = writeVcd(analysisOf(byHand()));
  expect(vcd).toContain('$timescale 100 ns $end');
  const [strobe, clock, output] = ['nIOW', 'PORT_CLK', 'SEL0'].map(
    (name) => ticksOf(vcd, name, 1)[0],
  );
  expect(strobe - ticksOf(vcd, 'nIOW', 0)[0]).toBe(1_000_000);
  expect(clock).toBeGreaterThan(strobe);
  expect(output).toBeGreaterThan(clock);
});

test('sigrok finds the same OUT in the file', ({ skip }) => {
  skip(!hasSigrok, 'sigrok-cli is not installed');
  const steps = 'power on;wait 15ms;analyser preset control-port;analyser arm';
  const folder = mkdtempSync(join(tmpdir(), 'vcd-'));
  const file = join(folder, 'capture.vcd');
  writeFileSync(file, writeVcd(analysisOf(run(steps, computerWith(LOOP)))));
  const csv = execFileSync('sigrok-cli', ['-I', 'vcd', '-i', file, '-O', 'csv']).toString();
  rmSync(folder, { recursive: true });
  const samples = csv.match(/^[01](,[01]){23}$/gm).map((line) => line.split(','));
  const writing = samples.filter((bits) => bits[16] === '0');
  expect(samples).toHaveLength(5000);
  expect(writing).toHaveLength(750);
  expect(parseInt(writing[0].slice(0, 16).reverse().join(''), 2)).toBe(0x01c4);
});
