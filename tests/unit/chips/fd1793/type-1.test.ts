import { describe, expect, it } from 'vitest';
import { STATUS } from '$lib/chips/fd1793';
import { MS, SECOND, US } from '$lib/sim/time';
import { ControllerRig, intervalsOf, timesOf } from '../../floppy/controller-rig';
import { disketteOf, sectorsOf, trackOf } from '../../floppy/fixtures';

const tracks = [0, 1, 2].map((cylinder) => trackOf('mfm', sectorsOf('mfm', cylinder)));
const formatted = () => ControllerRig.create({ diskette: disketteOf(...tracks) });
const errorsOf = (status) => status & (STATUS.seekError | STATUS.crcError);
const positionOf = (bench) => [bench.read('track'), bench.drive.cylinder];

describe('FD1793 Type I commands', () => {
  it('Seek steps either way until the track register equals the data register', () => {
    const bench = ControllerRig.create();
    expect(bench.seek(17) & STATUS.track0).toBe(0);
    expect(positionOf(bench)).toEqual([17, 17]);
    bench.seek(5);
    expect(positionOf(bench)).toEqual([5, 5]);
  });

  it('Restore finds track 0 whatever the track register says, and clears the data register', () => {
    const bench = ControllerRig.create();
    bench.seek(9);
    const status = bench.write('track', 2).execute(0x00);
    expect(status & (STATUS.track0 | STATUS.seekError)).toBe(STATUS.track0);
    expect([...positionOf(bench), bench.read('data')]).toEqual([0, 0, 0]);
  });

  it('Restore gives up with a seek error after 255 steps', () => {
    const bench = ControllerRig.create();
    const steps = bench.rig.set({ 'DRIVE./DS0': 1 }).record('FDC.STEP');
    expect(bench.execute(0x00)).toBe(STATUS.seekError);
    expect(timesOf(steps, 'H')).toHaveLength(255);
  });

  it('Step repeats the last direction, and only the flag u updates the track register', () => {
    const bench = ControllerRig.create();
    const positions = [0x50, 0x30, 0x40, 0x20, 0x70, 0x30, 0x60].map((command) => {
      bench.execute(command);
      return positionOf(bench).join();
    });
    expect(positions).toEqual(['1,1', '2,2', '2,3', '2,4', '1,3', '0,2', '0,1']);
  });

  it('Step Out at track 0 sends no pulse and zeroes the track register', () => {
    const bench = ControllerRig.create().write('track', 7);
    const steps = bench.rig.record('FDC.STEP');
    bench.execute(0x70);
    expect([timesOf(steps, 'H'), bench.read('track')]).toEqual([[], 0]);
  });

  it.each([
    [0, 6 * MS, 368 * US],
    [1, 12 * MS, 380 * US],
    [2, 20 * MS, 396 * US],
    [3, 30 * MS, 416 * US],
  ])('step at rate %i every %i ns, or every %i with /TEST low', (rate, normal, test) => {
    const intervals = [1, 0].map((level) => {
      const bench = ControllerRig.create();
      const steps = bench.rig.set({ 'FDC./TEST': level }).record('FDC.STEP');
      bench.seek(3, 0x10 | rate);
      return intervalsOf(timesOf(steps, 'H'));
    });
    expect(intervals.flat()).toEqual([normal, normal, test, test]);
  });

  it.each([
    ['mfm', 4 * US],
    ['fm', 8 * US],
  ])('in %s send a STEP pulse of %i ns, well after DIRC', (encoding, width) => {
    const bench = ControllerRig.create({ encoding });
    const [step, direction] = [bench.rig.record('FDC.STEP'), bench.rig.record('FDC.DIRC')];
    bench.execute(0x40);
    expect(step[2].time - step[1].time).toBe(width);
    expect(step[1].time - timesOf(direction, 'H')[0]).toBeGreaterThan(12 * US);
  });

  it('show BUSY from the write until INTRQ', () => {
    const bench = ControllerRig.create().write('command', 0x40);
    expect(bench.read('status') & STATUS.busy).toBe(STATUS.busy);
    expect(bench.result() & STATUS.busy).toBe(0);
  });

  it('show the index, write protection and readiness as they are', () => {
    const bench = formatted();
    expect(bench.read('status')).toBe(STATUS.track0);
    bench.drive.diskette.writeProtected = true;
    bench.drive.senseDiskette();
    bench.rig.set({ 'FDC.READY': 0 });
    bench.runUntil(() => bench.rig.level('FDC./IP') === 'L');
    expect(bench.read('status')).toBe(0xc6);
  });

  it('load the head by the flag h, and unload it after 15 idle index pulses', () => {
    const bench = ControllerRig.create({ diskette: disketteOf() });
    expect(bench.execute(0x08) & STATUS.headLoaded).toBe(STATUS.headLoaded);
    expect(bench.execute(0x00) & STATUS.headLoaded).toBe(0);
    bench.execute(0x08);
    const index = bench.rig.record('FDC./IP');
    bench.runUntil(() => bench.rig.level('FDC.HLD') === 'L', 1 * MS);
    expect(timesOf(index, 'L')).toHaveLength(15);
  });
});

describe("the FD1793's verify", () => {
  it('starts to read 30 ms after the last step, and passes on the right track', () => {
    const bench = formatted();
    const [steps, vfoe] = [bench.rig.record('FDC.STEP'), bench.rig.record('FDC./WF')];
    expect(bench.seek(2, 0x14) & ~STATUS.index).toBe(STATUS.headLoaded);
    expect((timesOf(vfoe, 'L')[0] - timesOf(steps, 'H')[1]) / MS).toBeCloseTo(6 + 30, 1);
  });

  it('waits for HLT', () => {
    const bench = formatted();
    bench.rig.set({ 'FDC.HLT': 0 });
    bench.write('command', 0x04).rig.run(300 * MS);
    expect(bench.read('status') & (STATUS.busy | STATUS.headLoaded)).toBe(STATUS.busy);
    bench.rig.set({ 'FDC.HLT': 1 });
    expect(errorsOf(bench.result())).toBe(0);
  });

  it('ends in a seek error at the fifth index pulse when the IDs name another track', () => {
    const bench = formatted().write('track', 1);
    const index = bench.rig.record('FDC./IP');
    expect(errorsOf(bench.seek(2, 0x14))).toBe(STATUS.seekError);
    expect(timesOf(index, 'L')).toHaveLength(5);
  });

  it.each([
    [8, STATUS.seekError | STATUS.crcError],
    [7, 0],
  ])('with bad CRCs in %i of 8 IDs leaves the errors %i', (bad, errors) => {
    const sectors = sectorsOf('mfm').map((each) => ({ ...each, idCrcGood: each.sector > bad }));
    const bench = ControllerRig.create({ diskette: disketteOf(trackOf('mfm', sectors)) });
    expect(errorsOf(bench.execute(0x04))).toBe(errors);
  });

  it('never ends without index pulses', () => {
    const bench = ControllerRig.create().write('command', 0x04);
    bench.rig.run(2 * SECOND);
    expect(bench.read('status') & STATUS.busy).toBe(STATUS.busy);
  });
});
