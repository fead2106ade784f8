import { describe, expect, it } from 'vitest';
import { STATUS } from '$lib/chips/fd1793';
import { fdc9216 } from '$lib/chips/fdc9216';
import { MS, US } from '$lib/sim/time';
import { ControllerRig, intervalsOf, timesOf } from '../floppy/controller-rig';
import {
  disketteOf,
  jittered,
  realPulseTimes,
  sectorsOf,
  stretched,
  trackOf,
} from '../floppy/fixtures';
import { Rig } from '../support/rig';

function separator(divisor = 0) {
  const driven = ['U.REFCLK', 'U./DSKD', 'U.CD0', 'U.CD1'];
  const rig = new Rig({ parts: { U: fdc9216 }, driven });
  return rig.setBits(['U.CD0', 'U.CD1'], divisor).clock('U.REFCLK', 250).run(0);
}

function sendPulses(rig, count, interval) {
  for (let sent = 0; sent < count; sent++) {
    rig.set({ 'U./DSKD': 0 }, 500).set({ 'U./DSKD': 1 }, interval - 500);
  }
}

function expectToRead(bench, sectors) {
  for (const { sector, data } of sectors) {
    expect(bench.readSector(sector)).toEqual({ data, status: 0 });
  }
}

describe('FDC9216', () => {
  it.each([0, 1, 2, 3])('runs free at 250 kHz, halved %i times by CD1 and CD0', (divisor) => {
    expect(separator(divisor).circuit.net('U.SEPCLK').wave.period).toBe((4 * US) << divisor);
  });

  it.each([3800, 4000, 4200])('follows pulses that come every %i ns', (interval) => {
    const rig = separator();
    sendPulses(rig, 200, interval);
    const clock = rig.record('U.SEPCLK');
    sendPulses(rig, 200, interval);
    const rises = timesOf(clock, 'H');
    expect(Math.abs((rises.at(-1) - rises[0]) / (rises.length - 1) - interval)).toBeLessThan(3);
  });

  it('gives each pulse out once, 500 ns wide and well inside a half period', () => {
    const rig = separator();
    const [clock, data] = [rig.record('U.SEPCLK'), rig.record('U./SEPD')];
    sendPulses(rig, 100, 6100);
    const [starts, ends] = [timesOf(data, 'L'), timesOf(data, 'H')];
    expect(ends.map((end, index) => end - starts[index])).toEqual(new Array(100).fill(500));
    const margins = [...starts, ...ends].flatMap((at) => clock.map(({ time }) => time - at));
    expect(Math.min(...margins.map(Math.abs))).toBeGreaterThanOrEqual(500);
  });

  it('keeps its half periods between 6 and 11 ticks, in whole ticks, whatever comes', () => {
    const rig = separator();
    sendPulses(rig, 1, 3000);
    const clock = rig.record('U.SEPCLK');
    for (let interval = 600; interval < 9000; interval += 131) sendPulses(rig, 9, interval);
    for (const half of new Set(intervalsOf(clock.slice(1).map(({ time }) => time)))) {
      expect([6, 7, 8, 9, 10, 11]).toContain(half / 250);
    }
  });

  it('leaves SEPCLK to a wave when the pulses end, and wakes in its phase', () => {
    const rig = separator();
    sendPulses(rig, 20, 4100);
    expect(rig.circuit.net('U.SEPCLK').wave).toBeNull();
    const { rise } = rig.run(1 * MS + 77).circuit.net('U.SEPCLK').wave;
    const clock = rig.record('U.SEPCLK');
    const start = rig.circuit.now;
    sendPulses(rig, 1, 4000);
    const firstEdge = clock.find(({ time }) => time > start).time;
    expect((firstEdge - rise) % 2000).toBe(0);
  });

  it('does nothing without REFCLK', () => {
    const rig = separator().set({ 'U.REFCLK': 0 }, 1 * MS);
    const changes = [rig.record('U.SEPCLK'), rig.record('U./SEPD')];
    sendPulses(rig, 10, 4000);
    expect(changes.flat().map(({ wave }) => wave)).toEqual([null, null]);
  });
});

describe.each(['mfm', 'fm'])('FDC9216 with the controller, in %s', (encoding) => {
  const sectors = sectorsOf(encoding);
  const track = trackOf(encoding);
  const cell = encoding === 'mfm' ? 2000 : 4000;

  it.each([291, 309])('reads a diskette that turns at %i rpm', (rpm) => {
    expectToRead(ControllerRig.create({ diskette: disketteOf(track), encoding, rpm }), sectors);
  });

  it.each([
    [1.03, 291],
    [0.97, 309],
  ])('reads a track of %f times the length at %i rpm', (factor, rpm) => {
    const diskette = disketteOf(stretched(track, factor));
    expectToRead(ControllerRig.create({ diskette, encoding, rpm }), sectors);
  });

  it.each([291, 300, 309])('reads through jitter of a fifth of a cell at %i rpm', (rpm) => {
    const diskette = disketteOf(jittered(track, cell / 5, rpm));
    expectToRead(ControllerRig.create({ diskette, encoding, rpm }), sectors);
  });

  it('fails when the jitter is half a cell', () => {
    const diskette = disketteOf(jittered(track, cell / 2 - 1, 1));
    const { status } = ControllerRig.create({ diskette, encoding }).readSector(1);
    expect(status & (STATUS.recordNotFound | STATUS.crcError)).not.toBe(0);
  });
});

it('FDC9216 with the controller reads all 18 sectors from the pulses of a real drive', ({
  skip,
}) => {
  const times = realPulseTimes(skip);
  const bench = ControllerRig.create().write('track', 1);
  const results = [];
  // The recording is longer than a turn, so it is played into the separator, not put on a track.
  for (let sector = 1; sector <= 18; sector++) {
    bench.write('sector', sector).write('command', 0x80);
    const start = bench.now;
    const data = [];
    for (const time of times) {
      if (bench.intrq) break;
      bench.rig.run(start + time - bench.now);
      bench.rig.sources['SEP./DSKD'].output.pulse(0, 500, -1);
      if (bench.drq) data.push(bench.read('data'));
    }
    results.push({ length: data.length, status: bench.read('status') });
  }
  expect(results).toEqual(new Array(18).fill({ length: 256, status: 0 }));
});
