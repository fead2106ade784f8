// The benchmarks that need no browser. Every sample has a process of its own and checks its result.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode } from '../../src/tools/bundle-for-node.js';
import { installPeer, scratchFolder } from './support/peers.js';
import { causeOf, figure, median, row, spread, verdict } from './support/report.js';

const PATIENCE = 900_000;

const RACES = {
  floppy: {
    title: 'FORMAT through the whole rack, against loading from a pulse-level disc',
    unit: 'times real time',
    peer: { name: 'jsbeeb', version: '1.13' },
    targets: { own: 25, ratio: 4 },
  },
  gates: {
    title: 'A 4-bit counter and a 3-to-8 decoder, gate by gate, without shortcuts',
    unit: 'clocks a second',
    peer: { name: 'digitaljs', version: '0.14' },
    targets: { ratio: 200 },
  },
  processor: {
    title: 'A copy, sum and call loop in the rack, against a bare core',
    unit: 'MHz',
    peer: { name: 'z80-emulator', version: '2.3' },
    targets: { ratio: 1 },
  },
};

const MOST_MEGABYTES = 200;
/** By how much the heap may differ and still count as level. */
const HEAP_GROWTH = 1.1;

export const HEADLESS = [...Object.keys(RACES), 'endurance'];

function race({ title, unit, peer, targets }, sample, samples) {
  console.log(`\n${title}`);
  const [ours, theirs] = [[], []];
  let installed, trouble;
  try {
    installed = installPeer(peer);
  } catch (error) {
    trouble = `could not be installed: ${causeOf(error)}`;
  }
  for (let turn = 0; turn < samples; turn++) {
    ours.push(sample('ours'));
    try {
      if (!trouble) theirs.push(sample('peer', installed.folder));
    } catch (error) {
      trouble = `could not be run: ${causeOf(error)}`;
    }
  }

  const summary = (values) => `${figure(median(values))} ${unit} ${spread(values)}`;
  row('MFA Lab', summary(ours), targets.own && verdict(targets.own, median(ours) >= targets.own));
  row(`${peer.name} ${(installed ?? peer).version}`, trouble ?? summary(theirs));
  if (trouble) return;
  const ratio = median(ours) / median(theirs);
  row('Ratio', figure(ratio), verdict(targets.ratio, ratio >= targets.ratio));
}

function endurance(sample) {
  console.log('\nTen hours against one at the prompt, with the analyser running (one sample each)');
  const [one, ten] = [sample('ours', '1'), sample('ours', '10')];
  const compare = (label, key, unit, target, met) => {
    const both = `${figure(ten[key])} against ${figure(one[key])} ${unit}`;
    row(label, `${both}, ${figure(ten[key] / one[key])} times`, verdict(target, met));
  };
  compare('Heap after GC', 'heap', 'MB', 'level', ten.heap <= HEAP_GROWTH * one.heap);
  compare('Resident, at most', 'resident', 'MB', '200 MB', ten.resident < MOST_MEGABYTES);
  compare('Wall time', 'seconds', 's', '10 times', ten.seconds <= 10 * one.seconds);
}

/** Returns whether all our results were right. A missed target or a failing peer is only printed. */
export async function runHeadless(names, samples) {
  const bundle = join(scratchFolder(), `sample-${process.pid}.mjs`);
  writeFileSync(bundle, await bundleForNode('tests/bench/sample.ts'));
  console.log(`Node ${process.versions.node}; medians of ${samples}, with lowest and highest`);
  let right = true;
  for (const name of names) {
    const sample = (...args) => {
      const options = { encoding: 'utf8', stdio: 'pipe', timeout: PATIENCE };
      const text = execFileSync(process.execPath, ['--expose-gc', bundle, name, ...args], options);
      return JSON.parse(text.split('\n').at(-1));
    };
    try {
      if (name in RACES) race(RACES[name], sample, samples);
      else endurance(sample);
    } catch (error) {
      console.error(`  MFA Lab failed:\n${error.stderr || error.stack}`);
      right = false;
    }
  }
  rmSync(bundle);
  return right;
}
