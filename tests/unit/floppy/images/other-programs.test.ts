// Against files that other programs have written, and against LibDsk as a reader.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { writeImage } from '$lib/floppy/images';
import { randomBytes, sample } from '../fixtures';
import { read, td0Of, track } from './builders';

const folder = mkdtempSync(join(tmpdir(), 'mfa-images-'));
afterAll(() => rmSync(folder, { recursive: true }));

function rawByLibDsk(type, bytes, skip) {
  const [from, to] = [join(folder, `in.${type}`), join(folder, 'out.img')];
  writeFileSync(from, bytes);
  const options = ['-itype', type, '-otype', 'raw', '-format', 'ibm320'];
  const { error, status } = spawnSync('dsktrans', [...options, from, to], { stdio: 'ignore' });
  if (error) skip('dsktrans (libdsk-utils) is not installed');
  expect(status).toBe(0);
  return readFileSync(to);
}

it.for(['img', 'imd', 'dsk', 'td0', 'hfe'])(
  'the %s sample has the sectors that the original MINI-DOS wrote',
  (format, { skip }) => {
    const image = read(sample(`minidos.${format}`, skip));
    expect(image).toMatchObject({ format, warnings: [] });
    const { bytes, losses } = writeImage(image.diskette, 'img');
    expect(sample('minidos.img', skip).equals(bytes)).toBe(true);
    expect(losses).toEqual([]);
  },
);

it("an HFE of Greaseweazle's is written back with the same track list and cells", ({ skip }) => {
  const original = sample('minidos.hfe', skip);
  const { bytes } = writeImage(read(original).diskette, 'hfe');
  expect(original.subarray(0, 14).equals(bytes.subarray(0, 14))).toBe(true);
  expect(original.subarray(512).equals(bytes.subarray(512))).toBe(true);
});

it('LibDsk reads our IMD back to identical bytes', ({ skip }) => {
  const raw = randomBytes(327_680, 5).fill(0xe5, 100_000, 200_000);
  const { bytes } = writeImage(read(raw).diskette, 'imd');
  expect(rawByLibDsk('imd', bytes, skip).equals(raw)).toBe(true);
});

it('LibDsk unpacks an LZHUF stream as we do, beyond the halving of the weights', ({ skip }) => {
  const tracks = Array.from({ length: 80 }, (_, index) => track(index >> 1, index & 1));
  const sectors = tracks.flatMap((each) => each.sectors);
  // Few values make matches at every distance, and keep the stream short.
  for (const sector of sectors) sector.data = sector.data.map((byte) => byte & 0x07);
  const raw = Buffer.concat(sectors.map(({ data }) => data));
  const packed = td0Of(tracks, { compression: 'lzhuf' });
  expect(raw.equals(writeImage(read(packed).diskette, 'img').bytes)).toBe(true);
  expect(rawByLibDsk('tele', packed, skip).equals(raw)).toBe(true);
}, 30_000);
