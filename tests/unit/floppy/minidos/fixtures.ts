import { existsSync, readFileSync } from 'node:fs';
import { Diskette } from '$lib/floppy/diskette';
import { addFile, formatDiskette, type NewFile } from '$lib/floppy/minidos';
import { decodeTrack, encodeTrack, type Sector } from '$lib/floppy/sectors';

export const BLOCK = 4096;
const LAYOUT = { encoding: 'mfm', gap4a: 80, gap1: 50, gap3: 54 } as const;

const empty = new Diskette('empty');
formatDiskette(empty);

/** Bytes that differ from sector to sector and from seed to seed. */
export const pattern = (length: number, seed = 0) =>
  Uint8Array.from({ length }, (_, at) => at * 7 + (at >> 8) + seed);

export const file = (name: string, length: number, changes: Partial<NewFile> = {}): NewFile => ({
  name,
  type: 'MAT',
  start: 0,
  bytes: pattern(length, name.charCodeAt(0)),
  ...changes,
});

export function disketteWith(...files: NewFile[]) {
  const diskette = empty.copy('test');
  for (const each of files) addFile(diskette, each);
  return diskette;
}

export const sectorsOf = (diskette: Diskette, block: number) =>
  decodeTrack(diskette.track(block >> 1, block & 1));

/** What a block holds, without where on the track it lies. */
export const contentOf = (diskette: Diskette, block: number) =>
  sectorsOf(diskette, block).map(({ sector, dataCrcGood, data }) =>
    [sector, dataCrcGood, Buffer.from(data ?? []).toString('hex')].join(' '),
  );

export function alterSector(
  diskette: Diskette,
  block: number,
  number: number,
  changes: Partial<Sector>,
) {
  const sectors = sectorsOf(diskette, block).map((old) =>
    old.sector === number ? { ...old, ...changes } : old,
  );
  diskette.setTrack(block >> 1, block & 1, encodeTrack(sectors, LAYOUT));
  return diskette;
}

/** Changes bytes of the first directory sector. */
export function patchDirectory(diskette: Diskette, offset: number, bytes: ArrayLike<number>) {
  const data = sectorsOf(diskette, 0)[0].data!;
  data.set(bytes, offset);
  return alterSector(diskette, 0, 1, { data });
}

/** Gives each of the first blocks to a file of its own, F1, F2 and so on, that holds one byte E5. */
export function crowdedDiskette(blocks: number) {
  const directory = Buffer.alloc(5 * 512);
  for (let index = 0; index < blocks; index++) {
    const name = `F${index + 1}`.padEnd(12, '\x80');
    directory.write(`\x01${name}\x00\x00\x01\x00`, index * 32, 'latin1');
  }
  return withSectors(disketteWith(), 0, directory);
}

/** Formats a block with these bytes in its first sectors. */
function withSectors(diskette: Diskette, block: number, bytes: Uint8Array) {
  const [cylinder, side] = [block >> 1, block & 1];
  const padded = new Uint8Array(BLOCK).fill(0xe5);
  padded.set(bytes);
  const sectors = [1, 5, 2, 6, 3, 7, 4, 8].map((sector) => {
    const data = padded.subarray((sector - 1) * 512, sector * 512);
    return { cylinder, side, sector, sizeCode: 2, data };
  });
  diskette.setTrack(cylinder, side, encodeTrack(sectors, LAYOUT));
  return diskette;
}

export const SAMPLE = '../shared/samples/minidos.img';

/** The diskette that the original MINI-DOS wrote, if it is there. */
export function originalDiskette() {
  if (!existsSync(SAMPLE)) return null;
  const image = readFileSync(SAMPLE);
  const diskette = disketteWith();
  for (let block = 0; block < 80; block++) {
    const bytes = image.subarray(block * BLOCK, (block + 1) * BLOCK);
    if (bytes.some((byte) => byte !== 0xe5)) withSectors(diskette, block, bytes);
  }
  return diskette;
}
