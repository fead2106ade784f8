import { describe, expect, it } from 'vitest';
import { ImageError } from '$lib/floppy/images/image-error';
import { readRawImage, writeRawImage } from '$lib/floppy/images/raw';
import { decodeTrack } from '$lib/floppy/sectors';
import { US } from '$lib/sim/time';
import { ControllerRig, intervalsOf } from './controller-rig';
import { randomBytes, sample, sectorsOf, trackOf } from './fixtures';

const INTERLEAVE = [1, 5, 2, 6, 3, 7, 4, 8];

describe('a raw image', () => {
  const image = randomBytes(327_680, 1);
  const diskette = readRawImage(image, 'image');

  it('comes back byte for byte', () => {
    expect(Buffer.from(writeRawImage(diskette)).equals(image)).toBe(true);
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

  it.each([0, 327_679, 368_640])('of %i bytes is refused with its size', (size) => {
    const read = () => readRawImage(new Uint8Array(size), 'odd');
    expect(read).toThrow(ImageError);
    expect(read).toThrow(`this file has ${size}`);
  });

  it.each([
    [null, 'cylinder 1, side 0 is not formatted'],
    [{ sector: 9 }, 'sector 3 of cylinder 1, side 0 is missing'],
    [{ data: null }, 'has no data field'],
    [{ sizeCode: 0, data: new Uint8Array(128) }, 'has 128 bytes instead of 512'],
    [{ dataCrcGood: false }, 'has a CRC error'],
  ])('is not written from a flawed diskette: %#', (flaw, cause) => {
    const sectors = sectorsOf('mfm', 1);
    Object.assign(sectors[2], flaw);
    const flawed = diskette.copy('flawed');
    flawed.setTrack(1, 0, flaw && trackOf('mfm', sectors));
    expect(() => writeRawImage(flawed)).toThrow(cause);
  });

  it('written by the original MINI-DOS is read through the controller', ({ skip }) => {
    const original = new Uint8Array(sample('minidos.img', skip));
    const bench = ControllerRig.create({ diskette: readRawImage(original, 'minidos') });
    for (const block of [0, 1, 2, 3, 4, 5, 78, 79]) {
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
