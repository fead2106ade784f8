import { describe, expect, it } from 'vitest';
import { STATUS } from '$lib/chips/fd1793';
import { DEAF } from '$lib/sim/input';
import { MS, SECOND, US } from '$lib/sim/time';
import { ADDRESS, ControllerRig, DAL, REGISTER, timesOf } from '../../floppy/controller-rig';
import { disketteOf } from '../../floppy/fixtures';

describe("the FD1793's bus", () => {
  it('is idle at power-on without a reset, and its registers take data at once', () => {
    const bench = ControllerRig.create().write('track', 0xaa).write('sector', 0x55);
    bench.write('data', 0xc3);
    expect(['track', 'sector', 'data'].map((name) => bench.read(name))).toEqual([0xaa, 0x55, 0xc3]);
    expect([bench.drq, bench.intrq, bench.read('status') & STATUS.busy]).toEqual([false, false, 0]);
  });

  it.each(['FDC./WE', 'FDC./CS'])('takes the data that is there when %s ends a write', (pin) => {
    const { rig, fdc } = ControllerRig.create();
    rig.setBits(ADDRESS, REGISTER.track).setBits(DAL, 0x11);
    rig.set({ 'FDC./CS': 0, 'FDC./WE': 0 }, 2 * SECOND).setBits(DAL, 0x22);
    expect(fdc.state.track).toBe(0);
    rig.set({ [pin]: 1 }).setBits(DAL, 0x33);
    expect(fdc.state.track).toBe(0x22);
  });

  it('follows the address and the live status during a held read', () => {
    const { rig } = ControllerRig.create().write('sector', 0x55);
    rig.setBits(ADDRESS, REGISTER.sector).set({ 'FDC./CS': 0, 'FDC./RE': 0 });
    expect(rig.bits(DAL)).toBe(0x55);
    expect(rig.setBits(ADDRESS, REGISTER.status).bits(DAL) & STATUS.notReady).toBe(0);
    expect(rig.set({ 'FDC.READY': 0 }).bits(DAL) & STATUS.notReady).toBe(STATUS.notReady);
    expect(rig.set({ 'FDC./RE': 1 }).level('FDC.DAL0')).toBe('open');
  });

  it('ignores strobes without /CS', () => {
    const { rig, fdc } = ControllerRig.create();
    expect(rig.setBits(ADDRESS, REGISTER.track).set({ 'FDC./RE': 0 }).level(DAL[0])).toBe('open');
    rig.set({ 'FDC./RE': 1, 'FDC./WE': 0 }).set({ 'FDC./WE': 1 });
    expect(fdc.state.track).toBe(0);
  });

  it('is deaf to the address, the data and the read clock while it has no use for them', () => {
    const bench = ControllerRig.create().write('track', 1);
    bench.write('command', 0x80).rig.run(1 * MS);
    bench.write('command', 0xd0);
    const { inputs } = bench.rig.circuit.parts.find(({ id }) => id === 'FDC');
    const deaf = [...inputs].filter(([, input]) => input.interest === DEAF).map(([name]) => name);
    expect(deaf.join()).toMatch(/A0,A1.*DAL0.*RCLK.*RAW READ/);
  });

  it.each([
    ['a status read', (bench) => bench.read('status')],
    ['a command', (bench) => bench.write('command', 0x58)],
  ])('keeps INTRQ up until %s', (_, clear) => {
    const bench = ControllerRig.create().write('command', 0x00);
    bench.rig.run(1 * MS);
    bench.write('sector', bench.read('data'));
    expect(bench.intrq).toBe(true);
    clear(bench);
    expect(bench.intrq).toBe(false);
  });
});

describe("the FD1793's supplies and clock", () => {
  it('does nothing without +12 V', () => {
    const { rig } = ControllerRig.create();
    rig.wire({ rails: [...rig.options.rails, ['FDC.VDD', 5]] });
    expect(rig.set({ 'FDC./CS': 0, 'FDC./RE': 0 }).level('FDC.DAL0')).toBe('open');
  });

  it('stands still without a clock, and goes on when it returns', () => {
    const bench = ControllerRig.create().write('data', 10).write('command', 0x10);
    bench.rig.run(15 * MS).set({ 'FDC.CLK': 0 }, 1 * SECOND);
    bench.write('sector', 7);
    expect([bench.drive.cylinder, bench.fdc.state.sector, bench.intrq]).toEqual([3, 0, false]);
    const start = bench.rig.clock('FDC.CLK', 1 * US).circuit.now;
    bench.result();
    expect(bench.drive.cylinder).toBe(10);
    expect((bench.now - start) / MS).toBeCloseTo(45, 0);
  });

  it('takes half the time at 2 MHz', () => {
    const bench = ControllerRig.create();
    const steps = bench.rig.clock('FDC.CLK', 500).record('FDC.STEP');
    bench.seek(2);
    const [first, second] = timesOf(steps, 'H');
    expect(second - first).toBe(3 * MS);
  });
});

describe("the FD1793's master reset", () => {
  it('ends a command, loads 03 and sector 1, and locks the registers', () => {
    const bench = ControllerRig.create({ diskette: disketteOf() }).write('track', 9);
    bench.write('command', 0xf0).runUntil(() => bench.drq);
    bench.rig.set({ 'FDC./MR': 0, 'FDC.READY': 0 }, 100 * US);
    bench.write('track', 5).write('command', 0x50);
    expect(bench.fdc.state).toMatchObject({ command: 0x03, sector: 1, track: 9 });
    expect([bench.drq, bench.intrq, bench.rig.level('FDC.HLD')]).toEqual([false, false, 'L']);
    expect(bench.read('status') & (STATUS.busy | STATUS.notReady)).toBe(0);
  });

  it('restores at 30 ms a step when it ends, even if the drive is not ready', () => {
    const bench = ControllerRig.create();
    bench.seek(4);
    bench.rig.set({ 'FDC./MR': 0, 'FDC.READY': 0 }, 100 * US).set({ 'FDC./MR': 1 });
    const start = bench.now;
    expect(bench.result() & STATUS.track0).toBe(STATUS.track0);
    expect((bench.now - start) / MS).toBeCloseTo(120, 0);
  });
});
