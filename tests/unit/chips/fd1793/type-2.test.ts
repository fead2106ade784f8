import { describe, expect, it } from 'vitest';
import { STATUS } from '$lib/chips/fd1793';
import { decodeTrack } from '$lib/floppy/sectors';
import { MS, US } from '$lib/sim/time';
import { ControllerRig, intervalsOf, timesOf } from '../../floppy/controller-rig';
import { disketteOf, randomBytes, sectorsOf, trackOf } from '../../floppy/fixtures';

/** With a formatted track, whose second sector has the changes. */
function benchWith(changes = {}, encoding = 'mfm') {
  const sectors = sectorsOf(encoding);
  Object.assign(sectors[1], changes);
  return ControllerRig.create({ diskette: disketteOf(trackOf(encoding, sectors)), encoding });
}

const surfaceOf = (bench) => decodeTrack(bench.drive.diskette.track(0, 0));
const mfmSectors = sectorsOf('mfm');

describe.each([
  ['mfm', 32 * US, 22, 12 + 3],
  ['fm', 64 * US, 11, 6],
])('FD1793 Type II commands in %s', (encoding, byteTime, gap2, preamble) => {
  const sectors = sectorsOf(encoding);
  const data = randomBytes(sectors[0].data.length, 99);

  it('read a sector with a DRQ in each byte time', () => {
    const bench = benchWith({}, encoding);
    const drq = bench.rig.record('FDC.DRQ');
    expect(bench.readSector(3)).toEqual({ data: sectors[2].data, status: 0 });
    const deviations = intervalsOf(timesOf(drq, 'H')).map((time) => Math.abs(time - byteTime));
    expect(Math.max(...deviations)).toBeLessThanOrEqual(byteTime / 64);
  });

  it('write a sector that reads back, and leave its neighbours alone', () => {
    const bench = benchWith({}, encoding);
    expect(bench.writeSector(2, data)).toBe(0);
    expect(bench.readSector(2)).toEqual({ data, status: 0 });
    const expected = sectors.map((each) => ({ ...each, dataCrcGood: true }));
    expected[1].data = data;
    expect(surfaceOf(bench)).toMatchObject(expected);
  });

  it('ask for data 2 bytes after the ID, and hold WG from gap 2 to a byte after the CRC', () => {
    const bench = benchWith({}, encoding);
    const [rg, drq, wg] = ['RG', 'DRQ', 'WG'].map((pin) => bench.rig.record(`FDC.${pin}`));
    bench.writeSector(1, data);
    const idEnd = timesOf(rg, 'L').at(-1);
    expect((drq[1].time - idEnd) / byteTime).toBe(2);
    expect((wg[1].time - idEnd) / byteTime).toBe(gap2);
    expect((wg[2].time - wg[1].time) / byteTime).toBeCloseTo(preamble + data.length + 4, 0);
  });

  it('write a deleted mark by the flag a0, and report it on reading', () => {
    const bench = benchWith({}, encoding);
    bench.writeSector(2, data, 0xa1);
    expect(bench.readSector(2)).toEqual({ data, status: STATUS.deletedMark });
  });
});

describe('FD1793 Read Sector', () => {
  it.each([0, 1, 3])('takes the length from the size code %i in the ID', (sizeCode) => {
    const data = randomBytes(128 << sizeCode, 5);
    expect(benchWith({ sizeCode, data }).readSector(2)).toEqual({ data, status: 0 });
  });

  it.each([
    ['another sector number', { sector: 9 }, STATUS.recordNotFound],
    ['another track number', { cylinder: 1 }, STATUS.recordNotFound],
    ['no data field', { data: null }, STATUS.recordNotFound],
    ['a bad ID', { idCrcGood: false }, STATUS.recordNotFound | STATUS.crcError],
    ['bad data', { dataCrcGood: false }, STATUS.crcError],
  ])('reports a sector with %s', (_, changes, status) => {
    expect(benchWith(changes).readSector(2).status).toBe(status);
  });

  it('gives up on a blank diskette at the fifth index pulse', () => {
    const bench = ControllerRig.create({ diskette: disketteOf() });
    const index = bench.rig.record('FDC./IP');
    expect(bench.readSector(1).status).toBe(STATUS.recordNotFound);
    expect(timesOf(index, 'L')).toHaveLength(5);
  });

  it('finds nothing in the wrong density', () => {
    const bench = ControllerRig.create({ diskette: disketteOf(trackOf('fm')) });
    expect(bench.readSector(1).status).toBe(STATUS.recordNotFound);
  });

  it('compares the side only by the flag C', () => {
    const bench = benchWith({ side: 1 });
    const statuses = [0x80, 0x8a, 0x82].map((command) => bench.readSector(2, command).status);
    expect(statuses).toEqual([0, 0, STATUS.recordNotFound]);
  });

  it('goes on to the end of the sector when bytes are not fetched', () => {
    const bench = benchWith().write('sector', 1);
    expect(bench.execute(0x80)).toBe(STATUS.lostData | STATUS.drq);
    expect(bench.read('data')).toBe(mfmSectors[0].data.at(-1));
    expect(bench.drq).toBe(false);
  });

  it('reads on by the flag m until a sector is not found', () => {
    const bench = benchWith();
    const data = Uint8Array.from(mfmSectors.slice(5).flatMap((each) => [...each.data]));
    expect(bench.readSector(6, 0x90)).toEqual({ data, status: STATUS.recordNotFound });
    expect(bench.read('sector')).toBe(9);
  });

  it('stops at bad data in spite of the flag m', () => {
    const bench = benchWith({ dataCrcGood: false });
    expect([bench.readSector(1, 0x90).status, bench.read('sector')]).toEqual([STATUS.crcError, 2]);
  });

  it('settles for 30 ms by the flag E', () => {
    const bench = benchWith();
    const [hld, vfoe] = [bench.rig.record('FDC.HLD'), bench.rig.record('FDC./WF')];
    bench.readSector(1, 0x84);
    expect(vfoe[1].time - hld[1].time).toBe(30 * MS);
  });

  it.each([
    [43, 'L'],
    [44, 'H'],
  ])('on track %i sets TG43 to %s', (track, level) => {
    const { rig } = benchWith().write('track', track).write('command', 0x80);
    expect(rig.run(1 * MS).level('FDC.TG43')).toBe(level);
  });
});

describe('FD1793 Write Sector', () => {
  const data = randomBytes(512, 99);

  it('writes nothing if the first byte does not come', () => {
    const bench = benchWith().write('sector', 1);
    const before = bench.drive.diskette.track(0, 0);
    expect(bench.execute(0xa0) & STATUS.lostData).toBe(STATUS.lostData);
    expect(bench.drive.diskette.track(0, 0)).toBe(before);
  });

  it('writes zeros for later bytes that do not come, with a good CRC', () => {
    const bench = benchWith();
    expect(bench.writeSector(1, data.slice(0, 100))).toBe(STATUS.lostData);
    expect(bench.readSector(1)).toEqual({ data: data.slice().fill(0, 100), status: 0 });
  });

  it('writes on by the flag m', () => {
    const bench = benchWith();
    const both = randomBytes(1024, 3);
    expect(bench.writeSector(7, both, 0xb0)).toBe(STATUS.recordNotFound);
    const [seventh, eighth] = surfaceOf(bench).slice(6);
    expect([...seventh.data, ...eighth.data]).toEqual([...both]);
  });

  it('stops at once when /WF goes low', () => {
    const bench = benchWith().write('sector', 1).write('command', 0xa0).send(data.slice(0, 50));
    expect(bench.rig.set({ 'FDC./WF': 0 }).level('FDC.WG')).toBe('L');
    expect(bench.result()).toBe(STATUS.writeFault);
  });

  it('asks for a pulse to be shifted towards its closer neighbour', () => {
    const bench = benchWith();
    const pulses = [];
    bench.rig.circuit.observe('FDC.WD', {
      onChange(net, time) {
        if (net.inputBit) pulses.push({ time, shift: bench.rig.bits(['FDC.EARLY', 'FDC.LATE']) });
      },
    });
    bench.writeSector(1, data);
    const gaps = intervalsOf(pulses.map(({ time }) => time));
    const closenessAt = (shift) =>
      new Set(
        pulses.flatMap((pulse, index) =>
          pulse.shift === shift
            ? [[gaps[index - 1] === 4 * US, gaps[index] === 4 * US].join()]
            : [],
        ),
      );
    expect([...closenessAt(0b01), ...closenessAt(0b10)]).toEqual(['true,false', 'false,true']);
  });
});

describe('FD1793 commands of Types II and III', () => {
  it.each([0x80, 0xa0, 0xc0, 0xe0, 0xf0])('end at once without READY: %i', (command) => {
    const bench = benchWith();
    const start = bench.rig.set({ 'FDC.READY': 0 }).circuit.now;
    expect(bench.execute(command)).toBe(STATUS.notReady);
    expect(bench.now - start).toBeLessThan(100 * US);
  });

  it.each([0xa0, 0xf0])('do not write on a protected diskette: %i', (command) => {
    const bench = benchWith();
    const wg = bench.rig.record('FDC.WG');
    bench.drive.diskette.writeProtected = true;
    bench.drive.senseDiskette();
    expect(bench.write('sector', 1).execute(command)).toBe(STATUS.writeProtect);
    expect(timesOf(wg, 'H')).toEqual([]);
  });
});
