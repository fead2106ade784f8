import { sn7406 } from '$lib/chips/7406';
import { fd1793 } from '$lib/chips/fd1793';
import { fdc9216 } from '$lib/chips/fdc9216';
import { resistor } from '$lib/chips/passives';
import { DOUBLE_SIDED_40_TRACKS, floppyDrive } from '$lib/floppy/drive';
import { pinNames } from '$lib/sim/chip';
import { MS, SECOND, US } from '$lib/sim/time';
import { Rig } from '../support/rig';

export const REGISTER = { command: 0, status: 0, track: 1, sector: 2, data: 3 };
export const ADDRESS = ['FDC.A0', 'FDC.A1'];
export const DAL = pinNames('FDC.DAL', 0, 7);

const PULLED_UP = ['DRQ', 'INTRQ', '/WF', '/IP', '/TR00', '/WPRT'].map((pin) => `FDC.${pin}`);
const HELD_HIGH = ['/CS', '/RE', '/WE', '/MR', '/TEST', 'HLT', 'READY'].map((pin) => `FDC.${pin}`);
const DRIVEN = [
  ...[...HELD_HIGH, ...ADDRESS, ...DAL, 'FDC.CLK', 'FDC./DDEN', 'FDC./WF', 'FDC./IP'],
  ...['SEP.REFCLK', 'SEP./DSKD', 'DRIVE./DS0', 'DRIVE./MOTOR ON', 'DRIVE./SIDE SEL'],
];
const JOINS = [
  ...[
    ['STEP', '/STEP'],
    ['DIRC', '/DIRC'],
    ['WG', '/WG'],
    ['WD', '/WDATA'],
  ].flatMap(([pin, line], gate) => [
    [`FDC.${pin}`, `INV.${gate + 1}A`],
    [`INV.${gate + 1}Y`, `DRIVE.${line}`],
  ]),
  ['DRIVE./INDEX', 'FDC./IP'],
  ['DRIVE./TRACK0', 'FDC./TR00'],
  ['DRIVE./WRPT', 'FDC./WPRT'],
  ['DRIVE./RDATA', 'SEP./DSKD'],
  ['FDC./DDEN', 'SEP.CD0'],
  ['SEP.SEPCLK', 'FDC.RCLK'],
  ['SEP./SEPD', 'FDC./RAW READ'],
  ...PULLED_UP.map((point, index) => [point, `R${index}.1`]),
];

/** Controller, separator and drive at 1 MHz, with the test in the place of the processor. */
export class ControllerRig {
  constructor(public rig) {}

  /** With a diskette, it returns once that turns at full speed. */
  static create({ diskette = null, encoding = 'mfm', rpm = 300, shortcuts = true } = {}) {
    const rig = new Rig({
      parts: {
        FDC: fd1793,
        SEP: fdc9216,
        INV: sn7406,
        DRIVE: floppyDrive({ ...DOUBLE_SIDED_40_TRACKS, rpm, spinUp: 4 * MS }),
        ...Object.fromEntries(PULLED_UP.map((_, index) => [`R${index}`, resistor(10_000)])),
      },
      driven: DRIVEN,
      joins: JOINS,
      rails: [['SEP.CD1', 0], ...PULLED_UP.map((_, index) => [`R${index}.2`, 5])],
      shortcuts,
    });
    rig.set(Object.fromEntries(HELD_HIGH.map((point) => [point, 1])));
    rig.set({ 'FDC./DDEN': Number(encoding === 'fm'), 'DRIVE./DS0': 0 });
    rig.clock('FDC.CLK', 1 * US).clock('SEP.REFCLK', 250);
    rig.run(10 * US);
    if (diskette) {
      rig.chips.DRIVE.insert(diskette);
      rig.chips.DRIVE.setLever(true);
      rig.set({ 'DRIVE./MOTOR ON': 0 }, 5 * MS);
    }
    return new ControllerRig(rig);
  }

  get fdc() {
    return this.rig.chips.FDC;
  }

  get drive() {
    return this.rig.chips.DRIVE;
  }

  get now() {
    return this.rig.circuit.now;
  }

  get drq() {
    return this.rig.level('FDC.DRQ') === 'H';
  }

  get intrq() {
    return this.rig.level('FDC.INTRQ') === 'H';
  }

  /** Goes on from a snapshot, with a copy of the diskette. */
  copy() {
    const copy = new ControllerRig(this.rig.copy());
    copy.drive.attach(this.drive.diskette?.copy('copy') ?? null);
    return copy;
  }

  read(register) {
    this.rig.setBits(ADDRESS, REGISTER[register], 0).set({ 'FDC./CS': 0, 'FDC./RE': 0 }, 600);
    const byte = this.rig.bits(DAL);
    this.rig.set({ 'FDC./RE': 1, 'FDC./CS': 1 }, 400);
    return byte;
  }

  /** The data goes 30 ns after /WE has risen, and /CS later still. */
  write(register, byte) {
    this.rig.setBits(ADDRESS, REGISTER[register], 0).setBits(DAL, byte, 0);
    this.rig.set({ 'FDC./CS': 0, 'FDC./WE': 0 }, 600).set({ 'FDC./WE': 1 }, 30);
    this.rig.setBits(DAL, -1, 20).set({ 'FDC./CS': 1 }, 350);
    return this;
  }

  runUntil(condition, step = 4 * US, limit = 10 * SECOND) {
    const deadline = this.now + limit;
    while (!condition()) {
      if (this.now > deadline) throw new Error(`Still waiting for ${condition}`);
      this.rig.run(step);
    }
    return this;
  }

  /** Answers each DRQ within 12 us, until INTRQ or until `count` have been answered. */
  serve(answer, count = Infinity) {
    for (let served = 0; served < count; served++) {
      this.runUntil(() => this.drq || this.intrq, 8 * US);
      if (this.intrq) return;
      this.rig.run(3 * US);
      answer(served);
    }
  }

  receive(count = Infinity) {
    const bytes = [];
    this.serve(() => bytes.push(this.read('data')), count);
    return Uint8Array.from(bytes);
  }

  /** After the bytes it sends the filler, if there is one. */
  send(bytes, filler = undefined) {
    const count = filler === undefined ? bytes.length : Infinity;
    this.serve((index) => this.write('data', bytes[index] ?? filler), count);
    return this;
  }

  /** Waits for INTRQ and reads the status. */
  result() {
    return this.runUntil(() => this.intrq, 20 * US).read('status');
  }

  execute(command) {
    return this.write('command', command).result();
  }

  seek(track, command = 0x10) {
    return this.write('data', track).execute(command);
  }

  readSector(sector, command = 0x80) {
    const data = this.write('sector', sector).write('command', command).receive();
    return { data, status: this.result() };
  }

  writeSector(sector, data, command = 0xa0) {
    return this.write('sector', sector).write('command', command).send(data).result();
  }

  format(encoding, sectors) {
    const filler = encoding === 'mfm' ? 0x4e : 0xff;
    return this.write('command', 0xf0).send(formatBytes(encoding, sectors), filler).result();
  }
}

/** What Write Track takes for the data sheet's two formats, with data fields of E5. */
function formatBytes(encoding, sectors) {
  const run = (count, byte) => new Array(count).fill(byte);
  const mfm = encoding === 'mfm';
  const gap = (mfmCount, fmCount) => (mfm ? run(mfmCount, 0x4e) : run(fmCount, 0xff));
  const sync = (byte) => (mfm ? [...run(12, 0), ...run(3, byte)] : run(6, 0));
  return [
    ...[...gap(80, 40), ...sync(0xf6), 0xfc, ...gap(50, 26)],
    ...sectors.flatMap(({ cylinder, side, sector, sizeCode }) => [
      ...[...sync(0xf5), 0xfe, cylinder, side, sector, sizeCode, 0xf7, ...gap(22, 11)],
      ...[...sync(0xf5), 0xfb, ...run(128 << sizeCode, 0xe5), 0xf7, ...gap(54, 27)],
    ]),
  ];
}

/** The times at which a recorded pin went to the level. */
export function timesOf(changes, level) {
  return changes
    .slice(1)
    .filter((change) => change.level === level)
    .map(({ time }) => time);
}

export function intervalsOf(times) {
  return times.slice(1).map((time, index) => time - times[index]);
}
