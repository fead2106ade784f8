import { describe, expect, it } from 'vitest';
import { STATUS } from '$lib/chips/fd1793';
import { decodeTrack } from '$lib/floppy/sectors';
import { MS, US } from '$lib/sim/time';
import { ControllerRig, intervalsOf, timesOf } from '../../floppy/controller-rig';
import { disketteOf, randomBytes, sectorsOf, trackOf } from '../../floppy/fixtures';

describe.each([
  ['mfm', 6250, 500, [4 * US, 6 * US, 8 * US]],
  ['fm', 3125, 1000, [4 * US, 8 * US]],
])('FD1793 Type III commands in %s', (encoding, capacity, pulseWidth, pulseIntervals) => {
  const sectors = sectorsOf(encoding);
  const blankSectors = sectors.map((each) => ({ ...each, data: each.data.map(() => 0xe5) }));

  it('Write Track lays down the same flux changes as the sector encoder', () => {
    const bench = ControllerRig.create({ diskette: disketteOf(), encoding });
    expect(bench.format(encoding, sectors)).toBe(0);
    // The ends are left out: there the write begins and ends.
    const middleOf = (track) => intervalsOf([...track]).slice(100, 30_000);
    const written = middleOf(bench.drive.diskette.track(0, 0)).join();
    expect(intervalsOf([...trackOf(encoding, blankSectors)]).join()).toContain(written);
  });

  it("Write Track holds WG from index to index, and sends the data sheet's pulses", () => {
    const bench = ControllerRig.create({ diskette: disketteOf(), encoding });
    const [index, wg, wd] = ['/IP', 'WG', 'WD'].map((pin) => bench.rig.record(`FDC.${pin}`));
    bench.format(encoding, sectors);
    const [start, end] = timesOf(index, 'L');
    expect(wg[1].time - start).toBeLessThan(1 * US);
    expect(Math.abs(wg[2].time - end)).toBeLessThan(64 * US);
    expect(wd[2].time - wd[1].time).toBe(pulseWidth);
    expect([...new Set(intervalsOf(timesOf(wd, 'H')))].sort()).toEqual(pulseIntervals);
  });

  it.each([291, 309])('a track formatted at %i rpm can be written and read', (rpm) => {
    const bench = ControllerRig.create({ diskette: disketteOf(), encoding, rpm });
    bench.format(encoding, sectors);
    expect(sectors.map(({ sector, data }) => bench.writeSector(sector, data))).toEqual(
      sectors.map(() => 0),
    );
    for (const { sector, data } of sectors) {
      expect(bench.readSector(sector)).toEqual({ data, status: 0 });
    }
    expect(decodeTrack(bench.drive.diskette.track(0, 0))).toMatchObject(sectors);
  });

  it('Read Track gives a whole turn, with its gaps, marks and CRCs', () => {
    const diskette = disketteOf(trackOf(encoding, blankSectors));
    const bench = ControllerRig.create({ diskette, encoding });
    const bytes = bench.write('command', 0xe0).receive();
    expect(Math.abs(bytes.length - capacity)).toBeLessThan(30);
    expect(Buffer.from(bytes).toString('hex')).toMatch(
      encoding === 'mfm'
        ? /c2fc(4e){50}0+(14|c2)?(a1){2,3}fe00000102ca6f(4e){22}0+(14|c2)?(a1){2,3}fb(e5){512}c40b/
        : /fc(ff){26}0+fe00000101c2e2(ff){11}0+fb(e5){256}/,
    );
  });
});

describe('FD1793 Read Address', () => {
  const readAddress = (sectors) => {
    const bench = ControllerRig.create({ diskette: disketteOf(trackOf('mfm', sectors)) });
    const id = [...bench.write('sector', 0x77).write('command', 0xc0).receive()];
    return { id, status: bench.result(), sectorRegister: bench.read('sector') };
  };

  it('gives the six bytes of the next ID', () => {
    const { id, status } = readAddress(sectorsOf('mfm').slice(0, 1));
    expect([id, status]).toEqual([[0, 0, 1, 2, 0xca, 0x6f], 0]);
  });

  it("puts the ID's track into the sector register, and reports a bad CRC", () => {
    const result = readAddress([{ ...sectorsOf('mfm', 21)[0], idCrcGood: false }]);
    expect(result).toMatchObject({ sectorRegister: 21, status: STATUS.crcError });
  });

  it('gives up on a track without IDs', () => {
    expect(readAddress([])).toMatchObject({ id: [], status: STATUS.recordNotFound });
  });
});

describe('FD1793 Write Track', () => {
  it('writes nothing if the first byte does not come within three byte times', () => {
    const bench = ControllerRig.create({ diskette: disketteOf() });
    const start = bench.now;
    expect(bench.execute(0xf0) & STATUS.lostData).toBe(STATUS.lostData);
    expect(bench.now - start).toBeLessThan(1 * MS);
    expect([...bench.drive.diskette.tracks()]).toEqual([]);
  });

  it('fills the track with zeros if later bytes do not come', () => {
    const bench = ControllerRig.create({ diskette: disketteOf() }).write('command', 0xf0);
    expect(bench.send(randomBytes(10, 1)).result() & STATUS.lostData).toBe(STATUS.lostData);
    const track = [...bench.drive.diskette.track(0, 0)];
    expect(new Set(intervalsOf(track.slice(200)))).toEqual(new Set([4 * US]));
  });
});
