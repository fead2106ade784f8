import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { STATUS } from '$lib/chips/fd1793';
import { PHASES } from '$lib/chips/fd1793/phases';
import { decodeTrack } from '$lib/floppy/sectors';
import { MS, US } from '$lib/sim/time';
import { ControllerRig } from '../../floppy/controller-rig';
import { disketteOf, randomBytes, sectorsOf, trackOf } from '../../floppy/fixtures';

const sectors = sectorsOf('mfm');
const track = trackOf('mfm');
const formatted = (options) => ControllerRig.create({ diskette: disketteOf(track), ...options });

/** A command that passes through each phase. */
const COMMAND_FOR = {
  idle: 0xd0,
  starting: 0x00,
  settling: 0x84,
  'awaiting HLT': 0x80,
  'setting direction': 0x40,
  seeking: 0x10,
  stepping: 0x40,
  'searching ID': 0x80,
  'reading ID': 0x80,
  'searching data': 0x80,
  'reading data': 0x80,
  'passing ID': 0xa0,
  'awaiting first byte': 0xa0,
  'passing gap': 0xa0,
  'writing mark': 0xa0,
  'writing data': 0xa0,
  'searching address': 0xc0,
  'reading address': 0xc0,
  'ending address': 0xc0,
  'awaiting track start': 0xe0,
  'reading track': 0xe0,
  'awaiting format byte': 0xf0,
  'awaiting format start': 0xf0,
  'writing track': 0xf0,
};

function benchIn(situation) {
  const bench = formatted().write('sector', 1).write('data', 2);
  if (situation === 'reset') bench.rig.set({ 'FDC./MR': 0 });
  else if (situation === 'unclocked') bench.rig.set({ 'FDC.CLK': 0 }, 1 * MS);
  else {
    bench.rig.set({ 'FDC.HLT': Number(situation !== 'awaiting HLT') });
    bench.write('command', COMMAND_FOR[situation]).runUntil(() => {
      if (bench.fdc.state.phase === situation) return true;
      if (bench.drq) bench.write('data', 0x4e);
    });
  }
  return bench;
}

/** Stops whatever runs, restores, and reads a sector that is laid down just ahead of the head. */
function recover(bench) {
  bench.rig.set({ 'FDC./MR': 1, 'FDC.HLT': 1, 'FDC./TEST': 0 }).clock('FDC.CLK', 1 * US);
  bench.write('command', 0xd0).execute(0x00);
  const start = Math.floor(bench.drive.angle * 200 * MS);
  bench.drive.diskette.setTrack(0, 0, SMALL_TRACK.map((at) => (at + start) % (200 * MS)).sort());
  bench.drive.senseDiskette();
  bench.write('command', 0xc0);
  return { id: [...bench.receive()], status: bench.result() };
}

const firstId = decodeTrack(track)[0].position;
const SMALL_TRACK = track
  .filter((at) => Math.abs(at - firstId) < 500 * US)
  .map((at) => at - firstId + 600 * US);
const RECOVERED = { id: [0, 0, 1, 2, 0xca, 0x6f], status: 0 };

describe('the FD1793 survives', () => {
  it.each([...Object.keys(PHASES), 'reset', 'unclocked'])(
    'each of the 256 command bytes while %s, and works afterwards',
    (situation) => {
      const origin = benchIn(situation);
      for (let command = 0; command < 256; command++) {
        const bench = origin.copy().write('command', command);
        bench.rig.run(200 * US);
        expect(recover(bench), `command ${command}`).toEqual(RECOVERED);
      }
    },
  );

  it('any sequence of register accesses and changes at its pins', () => {
    const register = fc.constantFrom('command', 'track', 'sector', 'data');
    const pin = fc.constantFrom('/MR', 'HLT', 'READY', '/DDEN', '/TEST', 'CLK', '/IP', '/WF');
    const action = fc.oneof(
      fc.tuple(register, fc.nat(255)).map((access) => (bench) => bench.write(...access)),
      register.map((name) => (bench) => bench.read(name)),
      fc.tuple(pin, fc.nat(1)).map(([name, level]) => (bench) => {
        bench.rig.set({ [`FDC.${name}`]: level });
      }),
      fc.nat(20 * MS).map((time) => (bench) => bench.rig.run(time)),
    );
    const property = fc.property(fc.array(action, { minLength: 40, maxLength: 40 }), (actions) => {
      const bench = formatted();
      for (const act of actions) act(bench);
      bench.rig.set({ 'FDC.READY': 1, 'FDC./DDEN': 0, 'FDC./IP': -1, 'FDC./WF': -1 });
      expect(recover(bench)).toEqual(RECOVERED);
    });
    fc.assert(property, { seed: 1793, numRuns: 50 });
  });
});

describe('a snapshot', () => {
  const outcomeOf = (bench) => [bench.result(), bench.now, bench.drive.diskette.track(0, 0).join()];

  it('in the middle of a read goes on like the original', () => {
    const bench = formatted().write('sector', 1).write('command', 0x80);
    bench.receive(200);
    bench.rig.run(1234);
    const copy = bench.copy();
    expect(copy.receive()).toEqual(sectors[0].data.slice(200));
    bench.receive();
    expect(outcomeOf(copy)).toEqual(outcomeOf(bench));
  });

  it('at any moment of a write goes on like the original', () => {
    const data = randomBytes(512, 8);
    const begin = () => formatted().write('sector', 1).write('command', 0xa0);
    const [bench, undisturbed] = [begin(), begin()];
    let copy = bench;
    for (let index = 0; index < data.length; index += 8) {
      for (const each of [copy, undisturbed]) {
        each.send(data.slice(index, index + 8)).rig.run(index * 37);
      }
      copy = copy.copy();
    }
    expect(outcomeOf(copy)).toEqual(outcomeOf(undisturbed));
    expect(copy.readSector(1)).toEqual({ data, status: 0 });
  });
});

it('the controller, separator and drive do the same with shortcuts on and off', () => {
  const [on, off] = [true, false].map((shortcuts) => {
    const bench = formatted({ shortcuts });
    const pins = ['FDC.DRQ', 'FDC.INTRQ', 'FDC.WD'].map((pin) => bench.rig.record(pin));
    const results = [bench.writeSector(1, randomBytes(512, 4)), bench.readSector(2)];
    // Read Track on the blank side gets its bytes from the idle separator's clock.
    bench.rig.set({ 'DRIVE./SIDE SEL': 0 });
    bench.write('command', 0xe0).receive(20);
    bench.rig.set({ 'DRIVE./SIDE SEL': 1 });
    results.push(bench.receive(200), bench.read('status') & STATUS.busy);
    return { results, pins, track: bench.drive.diskette.track(0, 0).join() };
  });
  expect(on).toEqual(off);
});
