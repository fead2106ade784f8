import { describe, expect, it } from 'vitest';
import { STATUS } from '$lib/chips/fd1793';
import { MS, SECOND } from '$lib/sim/time';
import { ControllerRig } from '../../floppy/controller-rig';
import { disketteOf, trackOf } from '../../floppy/fixtures';

describe('FD1793 Force Interrupt', () => {
  const track = trackOf('mfm');

  it('D0 ends a command without INTRQ, and of its status clears only BUSY', () => {
    const bench = ControllerRig.create({ diskette: disketteOf(track) });
    bench.write('sector', 1).write('command', 0x80);
    bench.runUntil(() => bench.drq).rig.run(1 * MS);
    bench.write('command', 0xd0).rig.run(100 * MS);
    expect(bench.intrq).toBe(false);
    expect(bench.read('status')).toBe(STATUS.lostData | STATUS.drq);
  });

  it('turns the status into that of Type I when no command runs', () => {
    const bench = ControllerRig.create({ diskette: disketteOf(track) });
    expect(bench.readSector(1).status).toBe(0);
    expect(bench.write('command', 0xd0).read('status')).toBe(STATUS.track0 | STATUS.headLoaded);
  });

  it('D8 raises INTRQ at once, and only after D0 can it be cleared', () => {
    const bench = ControllerRig.create().write('command', 0xd8);
    bench.write('command', 0x40).read('status');
    expect(bench.intrq).toBe(true);
    bench.write('command', 0xd0).read('status');
    expect(bench.intrq).toBe(false);
  });

  it('D4 raises INTRQ at each index pulse, until the next command', () => {
    const bench = ControllerRig.create({ diskette: disketteOf() }).write('command', 0xd4);
    expect(bench.result() & STATUS.index).toBe(STATUS.index);
    const first = bench.now;
    bench.result();
    expect((bench.now - first) / MS).toBeCloseTo(200, 1);
    bench.write('command', 0xd0).rig.run(1 * SECOND);
    expect(bench.intrq).toBe(false);
  });

  it.each([
    [0xd0, [false, false]],
    [0xd1, [false, true]],
    [0xd2, [true, false]],
    [0xd3, [true, true]],
  ])('%i answers the fall and the rise of READY with %j', (command, expected) => {
    const bench = ControllerRig.create().write('command', command);
    const raised = [0, 1].map((level) => {
      bench.read('status');
      bench.rig.set({ 'FDC.READY': level });
      return bench.intrq;
    });
    expect(raised).toEqual(expected);
  });
});
