// Neither a shortcut, nor a probe, nor saving and restoring may change what happens.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { DisketteBox } from '$lib/bench/diskette-box';
import { POINTS } from '$lib/bench/points';
import { situationOf } from '$lib/bench/situation';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { IC_NAMES, TEST_POINTS } from '$lib/cards/fdc/names';
import { MS } from '$lib/sim/time';
import { play, printed } from '../support/script';

const pick = (...items) => fc.constantFrom(...items);
const sentence = (...parts) => fc.tuple(...parts).map((words) => words.join(' '));
const point = pick(...POINTS);

const step = fc.oneof(
  sentence(pick('address'), pick('C0', 'C1', 'C3', 'C4', 'C8', '40')),
  sentence(pick('data'), pick('00', '01', '05', '50', '88', 'D8', 'F0')),
  sentence(pick('press', 'release'), pick('IOW', 'IOR')),
  sentence(pick('pull', 'fit'), pick(...IC_NAMES)),
  sentence(pick('ground', 'unground'), pick(...TEST_POINTS, 'IC13.6', 'IC10.5', 'IC10.6')),
  sentence(pick('print level'), fc.oneof(point, pick('IC2.5', 'IC8.24', 'IC10.5', ...TEST_POINTS))),
  pick('print display'),
);

function copyOf(bench) {
  const box = new DisketteBox(bench.box.all.map((diskette) => diskette.copy(diskette.id)));
  return restoreBench(structuredClone(saveBench(bench)), { box });
}

const ALL_ICS = `fit ${IC_NAMES.join(' ')}\nswitch SA4 on\nswitch SA5 on`;
const COLD_BENCH = `${ALL_ICS}\nplug generator\nplug display\ngenerator on\ndrive A connect\npower on`;

test('random handling reads the same with shortcuts on and off', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 15, maxLength: 25 }), (steps) => {
      const script = [COLD_BENCH, ...steps].join('\n');
      expect(printed(script)).toEqual(printed(script, new Bench({ shortcuts: false })));
    }),
    { seed: 4, numRuns: 20 },
  );
});

test('a bench that is restored goes on exactly like the original', () => {
  const steps = fc.array(step, { minLength: 10, maxLength: 20 }).map((lines) => lines.join('\n'));
  fc.assert(
    fc.property(steps, steps, (before, after) => {
      const original = play(`${COLD_BENCH}\n${before}`);
      const copy = copyOf(original);
      expect(printed(after, copy)).toEqual(printed(after, original));
      expect(saveBench(copy)).toEqual(saveBench(original));
    }),
    { seed: 5, numRuns: 20 },
  );
});

test('no short or cut makes the hardware throw or hang', () => {
  const fault = fc.oneof(
    sentence(pick('fault open', 'fault low'), point),
    sentence(pick('fault short'), point, point),
  );
  fc.assert(
    fc.property(fc.array(fault, { minLength: 10, maxLength: 20 }), (faults) => {
      const bench = play(['setup computer', 'power on', 'wait 11ms', ...faults].join('\n'));
      expect(situationOf(bench).now).toBeGreaterThan(20 * MS);
    }),
    { seed: 6, numRuns: 15 },
  );
});

const formatting = () =>
  play(`
    setup computer
    disk A blank
    power on
    wait 100ms
    type " "
    until "KMD >"
    type "F\\rF\\rA\\r "
    until "----------------------------------------"
    wait 1500ms`);

const outcome = (bench) => ({
  cpu: [bench.rack.cpu.state.pc, bench.rack.cpu.state.a, bench.rack.cpu.state.sp],
  controller: bench.rack.controller.status,
  screen: situationOf(bench).terminal.lines,
  tracks: [...bench.box.all[0].tracks()].map(({ track }) => track.join()),
});

test('FORMAT writes the same flux changes when probed, restored or run without shortcuts', () => {
  const original = formatting();
  const box = new DisketteBox([original.box.all[0].copy('1')]);
  const plain = restoreBench(saveBench(original), { box, shortcuts: false });
  const restored = copyOf(original);
  const probed = copyOf(original);
  probed.instruments.probe.touch('bus.17a');
  probed.instruments.scope.touch(1, 'MP.B');
  probed.instruments.scope.touch(2, 'IC2.5');
  const before = outcome(original);

  for (const bench of [original, plain, restored, probed]) bench.run(700 * MS);
  expect(outcome(original).tracks).not.toEqual(before.tracks);
  for (const bench of [plain, restored, probed]) expect(outcome(bench)).toEqual(outcome(original));
});

test('a bench saved in mid-FORMAT does not go on writing to a diskette that was used since', () => {
  const bench = formatting();
  const snapshot = structuredClone(saveBench(bench));
  bench.run(1500 * MS);
  const { tracks } = outcome(bench);
  const stale = restoreBench(snapshot, { box: bench.box });
  stale.run(1500 * MS);
  expect(outcome(stale).tracks).toEqual(tracks);
  expect(situationOf(stale).drives.A.diskette.id).toBe('1');
});
