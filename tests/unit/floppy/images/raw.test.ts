import { describe, expect, it } from 'vitest';
import { Diskette } from '$lib/floppy/diskette';
import { exportFormatOf, writeImage } from '$lib/floppy/images';
import { decodeTrack } from '$lib/floppy/sectors';
import { US } from '$lib/sim/time';
import { ControllerRig, intervalsOf } from '../controller-rig';
import { randomBytes, sample } from '../fixtures';
import { ascii, disketteWith, english, read, track } from './builders';

const INTERLEAVE = [1, 5, 2, 6, 3, 7, 4, 8];
const KB = 1024;
const same = (one, other) => Buffer.from(one).equals(other);

function withDirectory(size) {
  const bytes = randomBytes(size, 2).fill(0, 0, 2560);
  bytes.set(ascii('\x01TEST'));
  return bytes;
}

describe('a raw image', () => {
  const image = randomBytes(320 * KB, 1);
  const { diskette, warnings } = read(image);

  it('comes back byte for byte, without a warning or a loss', () => {
    const { bytes, losses } = writeImage(diskette, 'img');
    expect(same(bytes, image)).toBe(true);
    expect([...warnings, ...losses]).toEqual([]);
  });

  it('is laid out interleaved, 628 bytes a sector, with block n on cylinder n / 2', () => {
    const sectors = decodeTrack(diskette.track(3, 1));
    expect(sectors.map(({ sector }) => sector)).toEqual(INTERLEAVE);
    const distances = intervalsOf(sectors.map(({ position }) => position));
    expect(new Set(distances)).toEqual(new Set([628 * 32 * US]));
    const offset = 7 * 4096 + 4 * 512;
    const data = image.slice(offset, offset + 512);
    expect(sectors[1]).toMatchObject({ cylinder: 3, side: 1, data });
  });

  it.each([
    [160, 'single-sided with 40 cylinders and 8 sectors'],
    [360, 'double-sided with 40 cylinders and 9 sectors'],
  ])('of %i KB is taken as %s, and comes back so', (size, geometry) => {
    const bytes = randomBytes(size * KB, size);
    const other = read(bytes);
    expect(english(other.warnings)).toEqual([expect.stringContaining(geometry)]);
    const written = writeImage(other.diskette, 'img');
    expect(same(written.bytes, bytes)).toBe(true);
    expect(written.losses).toEqual([]);
  });

  it.each([
    ['with a directory and cut anywhere', withDirectory(5001)],
    ['with a directory and of a single side’s size', withDirectory(160 * KB)],
    ['of whole sectors and larger than any program', randomBytes(100 * KB, 3)],
  ])('that is short, %s, is padded with a warning', (_, bytes) => {
    const short = read(bytes);
    expect(short.warnings[0].en).toContain(`short, ${bytes.length} of 327680 bytes`);
    const expected = new Uint8Array(320 * KB).fill(0xe5);
    expected.set(bytes);
    const blocks = [Math.floor((bytes.length - 1) / 4096), 79];
    for (const block of blocks) {
      const sectors = decodeTrack(short.diskette.track(block >> 1, block & 1));
      const data = sectors.sort((one, other) => one.sector - other.sector).map((id) => id.data);
      expect(same(Buffer.concat(data), expected.subarray(block * 4096, (block + 1) * 4096))).toBe(
        true,
      );
    }
  });

  it.each([
    [null, 'Unformatted tracks'],
    [{ changes: [{ data: null }] }, 'Missing sectors'],
    [{ changes: [{ dataCrcGood: false }] }, 'CRC error will pass for good'],
    [{ changes: [{ idCrcGood: false }] }, 'CRC error in the ID field'],
    [{ changes: [{ deleted: true }] }, 'Deleted data marks'],
    [{ changes: [{ side: 1 }] }, 'another cylinder or side'],
    [{ changes: [{ sector: 2 }] }, 'the same number'],
    [{ changes: [{ sizeCode: 0 }] }, 'outside the geometry'],
    [{ count: 9 }, 'outside the geometry'],
    [{ encoding: 'fm', sizeCode: 1 }, 'Sectors in FM'],
  ])('is written from a track with %j, and says: %s', (flaw, loss) => {
    const flawed = disketteWith([track(0, 0), ...(flaw ? [track(0, 1), track(1, 0, flaw)] : [])]);
    const { bytes, losses } = writeImage(flawed, 'img');
    expect(english(losses)).toContainEqual(expect.stringContaining(loss));
    expect(same(bytes.subarray(0, 512), track(0, 0).sectors[0].data)).toBe(true);
  });

  it('keeps the data of a sector with a CRC error, and names its track', () => {
    const bad = track(1, 0, { changes: [{ dataCrcGood: false }] });
    const flawed = disketteWith([bad]);
    const { bytes, losses } = writeImage(flawed, 'img');
    expect(same(bytes.subarray(8192, 8192 + 512), bad.sectors[0].data)).toBe(true);
    expect(english(losses)).toContainEqual(expect.stringMatching(/CRC.*\(cylinder 1, side 0\)\.$/));
  });

  it('sums up its losses', () => {
    expect(english(writeImage(new Diskette('blank'), 'img').losses)).toEqual([
      expect.stringContaining('(80 tracks, the first at cylinder 0, side 0)'),
    ]);
  });

  it('written by the original MINI-DOS is read through the controller', ({ skip }) => {
    const original = new Uint8Array(sample('minidos.img', skip));
    const bench = ControllerRig.create({ diskette: read(original).diskette });
    for (const block of [0, 3]) {
      bench.seek(block >> 1);
      bench.rig.set({ 'DRIVE./SIDE SEL': 1 - (block & 1) });
      for (const sector of INTERLEAVE) {
        const offset = block * 4096 + (sector - 1) * 512;
        const data = original.slice(offset, offset + 512);
        expect(bench.readSector(sector)).toEqual({ data, status: 0 });
      }
    }
  });
});

it('the ending of a name picks the format, in any case', () => {
  const names = ['a.img', 'A.RAW', 'a.hfe.IMD', 'a.hfe', 'a.td0', 'img'];
  expect(names.map(exportFormatOf)).toEqual(['img', 'img', 'imd', 'hfe', null, null]);
});
