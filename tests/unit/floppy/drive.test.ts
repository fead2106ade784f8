import { describe, expect, it } from 'vitest';
import { DOUBLE_SIDED_40_TRACKS, floppyDrive } from '$lib/floppy/drive';
import { MS, SECOND, US } from '$lib/sim/time';
import { Rig } from '../support/rig';
import { intervalsOf, timesOf } from './controller-rig';
import { disketteOf } from './fixtures';

const INPUTS = ['/DS0', '/DS1', '/MOTOR ON', '/DIRC', '/STEP', '/WDATA', '/WG', '/SIDE SEL'];
const SENSORS = ['D./INDEX', 'D./TRACK0', 'D./WRPT'];

function selectedDrive(model = undefined) {
  const driven = INPUTS.map((pin) => `D.${pin}`);
  const rig = new Rig({ parts: { D: floppyDrive(model) }, driven }).set({ 'D./DS0': 0 });
  return { rig, drive: rig.chips.D };
}

function turning(diskette = disketteOf(), { upsideDown = false, model = undefined } = {}) {
  const { rig, drive } = selectedDrive(model);
  drive.insert(diskette, upsideDown);
  drive.setLever(true);
  rig.set({ 'D./MOTOR ON': 0 }, 400 * MS);
  return { rig, drive, diskette };
}

function pulse(rig, pin, count = 1) {
  for (let sent = 0; sent < count; sent++) rig.set({ [pin]: 0 }).set({ [pin]: 1 }, 3 * US);
}

const sensorsOf = (rig) => SENSORS.map((pin) => rig.run(1 * US).level(pin));
const fluxOf = (diskette) => [...(diskette.track(0, 0) ?? [])];

describe("the drive's interface", () => {
  it('answers only while the line that its jumper names is low', () => {
    const { rig, drive } = selectedDrive();
    expect([drive.selected, ...sensorsOf(rig)]).toEqual([true, 'L', 'L', 'open']);
    drive.setSelectJumper(1);
    expect([drive.selected, ...sensorsOf(rig)]).toEqual([false, 'open', 'open', 'open']);
    rig.set({ 'D./DS1': 0 });
    expect(drive.selected).toBe(true);
  });

  it('pulls its inputs up while it has its terminator and power', () => {
    const { rig, drive } = selectedDrive();
    expect(rig.level('D./STEP')).toBe('H');
    drive.setTerminator(false);
    expect(rig.level('D./STEP')).toBe('open');
    rig.wire({ powered: false });
    drive.setTerminator(true);
    expect(rig.level('D./STEP')).toBe('open');
    expect(rig.wire({ powered: true }).level('D./STEP')).toBe('H');
  });

  it('steps with the motor off, between its two stops, and only while selected', () => {
    const { rig, drive } = selectedDrive();
    pulse(rig, 'D./STEP', 2);
    expect(drive.cylinder).toBe(0);
    pulse(rig.set({ 'D./DIRC': 0 }), 'D./STEP', 50);
    expect([drive.cylinder, rig.level('D./TRACK0')]).toEqual([41, 'open']);
    pulse(rig.set({ 'D./DIRC': 1, 'D./DS0': 1 }), 'D./STEP');
    expect(drive.cylinder).toBe(41);
  });

  it('can be handled without power, and keeps its head and its settings', () => {
    const { rig, drive } = selectedDrive();
    pulse(rig.set({ 'D./DIRC': 0, 'D./MOTOR ON': 0 }), 'D./STEP', 3);
    rig.wire({ powered: false });
    drive.insert(Object.assign(disketteOf(), { writeProtected: true }));
    drive.setLever(true);
    expect(sensorsOf(rig.run(1 * SECOND))).toEqual(['open', 'open', 'open']);
    expect(drive).toMatchObject({ selected: false, motorOn: false, speed: 0 });
    expect(sensorsOf(rig.wire({ powered: true }))).toEqual(['open', 'open', 'L']);
    expect(drive).toMatchObject({ cylinder: 3, leverClosed: true, motorOn: true });
  });
});

describe("the drive's spindle", () => {
  it('is up to speed in 0.4 s, selected or not, and coasts to rest', () => {
    const { rig, drive } = selectedDrive();
    drive.setLever(true);
    const speedAfter = (time) => rig.run(time) && drive.speed;
    rig.set({ 'D./DS0': 1, 'D./MOTOR ON': 0 });
    expect(speedAfter(150 * MS)).toBeCloseTo(0.5, 1);
    expect(speedAfter(240 * MS)).toBe(1);
    rig.set({ 'D./MOTOR ON': 1 });
    expect(speedAfter(400 * MS)).toBeCloseTo(0.5, 1);
    expect(speedAfter(1 * SECOND)).toBe(0);
  });

  it('gives an index pulse of 4 ms every 200 ms', () => {
    const { rig } = turning();
    const index = rig.record('D./INDEX');
    rig.run(600 * MS);
    expect(intervalsOf(timesOf(index, 'L'))).toEqual([200 * MS, 200 * MS]);
    expect(index[2].time - index[1].time).toBe(4 * MS);
  });

  it("turns at its model's speed", () => {
    const { rig } = turning(disketteOf(), { model: { ...DOUBLE_SIDED_40_TRACKS, rpm: 360 } });
    const index = rig.record('D./INDEX');
    rig.run(400 * MS);
    expect(intervalsOf(timesOf(index, 'L'))[0] / MS).toBeCloseTo(166.667, 2);
  });

  it('does not turn the diskette while the lever is open', () => {
    const { rig, drive } = turning();
    drive.setLever(false);
    const { angle } = drive;
    rig.run(50 * MS);
    expect([drive.angle, drive.speed]).toEqual([angle, 0]);
  });

  it('sees no index and a covered notch when the diskette is upside down', () => {
    const { rig } = turning(disketteOf(), { upsideDown: true });
    const index = rig.record('D./INDEX');
    expect(sensorsOf(rig.run(1 * SECOND))).toEqual(['open', 'L', 'L']);
    expect(index).toHaveLength(1);
  });
});

describe("the drive's head", () => {
  const marks = Uint32Array.of(10 * MS, 20 * MS, 190 * MS);

  it('reads each flux change at its angle, turn after turn', () => {
    const { rig, drive } = turning(disketteOf(marks));
    rig.run(Math.round((1 - drive.angle) * 200 * MS));
    const [start, pulses] = [rig.circuit.now, rig.record('D./RDATA')];
    rig.run(230 * MS);
    expect(timesOf(pulses, 'L').map((time) => (time - start) / MS)).toEqual([
      10, 20, 190, 210, 220,
    ]);
  });

  it.each(['D./SIDE SEL', 'D./WG'])('reads nothing of side 0 while %s is low', (pin) => {
    const { rig } = turning(disketteOf(marks));
    const pulses = rig.set({ [pin]: 0 }).record('D./RDATA');
    rig.run(200 * MS);
    expect(timesOf(pulses, 'L')).toEqual([]);
  });

  it('writes at the true angle, in place of what was there', () => {
    const { rig, drive, diskette } = turning(disketteOf(marks));
    rig.run(Math.round((1 - drive.angle) * 200 * MS) + 15 * MS).set({ 'D./WG': 0 }, 1 * MS);
    pulse(rig, 'D./WDATA', 2);
    rig.run(10 * MS).set({ 'D./WG': 1 });
    expect(fluxOf(diskette)).toEqual([10 * MS, 16 * MS, 16 * MS + 4 * US, 190 * MS]);
    expect([...marks]).toEqual([10 * MS, 20 * MS, 190 * MS]);
  });

  it('erases the track while /WG stays low without pulses', () => {
    const { rig, diskette } = turning(disketteOf(marks));
    rig.set({ 'D./WG': 0 }, 10 * SECOND).set({ 'D./WG': 1 });
    expect(diskette.track(0, 0)).toBeNull();
  });

  it('does not write on a protected diskette', () => {
    const { rig, drive, diskette } = turning(disketteOf(marks));
    diskette.writeProtected = true;
    drive.senseDiskette();
    pulse(rig.set({ 'D./WG': 0 }), 'D./WDATA', 5);
    rig.set({ 'D./WG': 1 });
    expect(diskette.track(0, 0)).toBe(marks);
  });

  it.each([
    ['ejecting', ({ drive }) => drive.eject()],
    ['opening the lever', ({ drive }) => drive.setLever(false)],
    ['a step', ({ rig }) => pulse(rig.set({ 'D./DIRC': 0 }), 'D./STEP')],
    ['a change of side', ({ rig }) => rig.set({ 'D./SIDE SEL': 0 })],
    ['deselecting', ({ rig }) => rig.set({ 'D./DS0': 1 })],
    ['losing power', ({ rig }) => rig.wire({ powered: false })],
  ])('keeps what it has written when interrupted by %s', (_, interrupt) => {
    const { rig, drive, diskette } = turning();
    pulse(rig.set({ 'D./WG': 0 }), 'D./WDATA', 5000);
    expect(drive.state.written.length).toBeLessThan(5000);
    interrupt({ rig, drive });
    pulse(rig, 'D./WDATA', 10);
    rig.set({ 'D./WG': 1 });
    expect(fluxOf(diskette)).toHaveLength(5000);
  });
});
