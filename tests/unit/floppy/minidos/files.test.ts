import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Diskette } from '$lib/floppy/diskette';
import {
  addFile,
  DosError,
  eraseFile,
  formatDiskette,
  listFiles,
  readFile,
} from '$lib/floppy/minidos';
import { encodeTrack } from '$lib/floppy/sectors';
import {
  alterSector,
  BLOCK,
  contentOf,
  disketteWith,
  file,
  crowdedDiskette,
  originalDiskette,
  patchDirectory,
  SAMPLE,
  sectorsOf,
} from './fixtures';

const names = (diskette: Diskette) => listFiles(diskette).files.map(({ name }) => name);

/** The cause of the refusal, if any. A refusal must leave every track as it was. */
function causeOf(diskette: Diskette, attempt: (diskette: Diskette) => unknown) {
  const before = [...diskette.tracks()];
  try {
    attempt(diskette);
  } catch (error) {
    if (!(error instanceof DosError)) throw error;
    expect(error.message).toBe(error.remark.en);
    expect(error.remark.de).not.toBe(error.remark.en);
    expect([...diskette.tracks()].every(({ track }, at) => track === before[at].track)).toBe(true);
    return error.cause;
  }
}

describe('files on a diskette', () => {
  it('have 79 blocks to share', () => {
    expect(listFiles(disketteWith())).toEqual({ files: [], freeBlocks: 79 });
  });

  it.each([1, 512, 513, 4096, 4097, 65535])('come back as they were, with %i bytes', (length) => {
    const added = file('data.1', length, { type: 'BAS', start: 1 });
    const diskette = disketteWith(added);
    const blocks = Math.ceil(length / BLOCK);
    expect(listFiles(diskette)).toEqual({
      files: [{ name: 'DATA.1', type: 'BAS', start: 1, length, blocks }],
      freeBlocks: 79 - blocks,
    });
    expect(Buffer.compare(readFile(diskette, 'Data.1'), added.bytes)).toBe(0);
  });

  it('fill holes first, and are listed where they end', () => {
    const diskette = disketteWith(file('A', 1), file('B', 1));
    eraseFile(diskette, 'A');
    addFile(diskette, file('C', BLOCK + 1));
    expect(names(diskette)).toEqual(['B', 'C']);
    expect(sectorsOf(diskette, 1)[0].data).toEqual(file('C', 512).bytes);
  });

  it('move when they are replaced', () => {
    const diskette = disketteWith(file('A', 1), file('B', 1));
    addFile(diskette, file('A', 9), { replace: true });
    expect(names(diskette)).toEqual(['B', 'A']);
    expect(readFile(diskette, 'A')).toEqual(file('A', 9).bytes);
  });

  it('leave the other sectors of a track as they were, flaws included', () => {
    const diskette = alterSector(disketteWith(), 1, 5, { dataCrcGood: false, deleted: true });
    const before = sectorsOf(diskette, 1);
    addFile(diskette, file('A', 512));
    expect(sectorsOf(diskette, 1).slice(1)).toEqual(before.slice(1));
  });

  it('show an unknown type and unprintable characters as question marks', () => {
    const diskette = patchDirectory(disketteWith(file('AB', 5), file('C', 1)), 0, [9, 0x1b]);
    expect(listFiles(diskette).files[0]).toMatchObject({ name: '?B', type: '???' });
    expect(readFile(diskette, '?B')).toEqual(file('AB', 5).bytes);
  });
});

describe('a refusal', () => {
  it.each([
    ['name', file('IN+OUT', 1)],
    ['exists', file('a', 1)],
    ['empty', file('B', 0)],
    ['too-long', file('B', 65536)],
    ['start', file('B', 1, { start: -1 })],
    ['start', file('B', 1, { start: NaN })],
    ['beyond-memory', file('B', 2, { start: 0xffff })],
  ])('of a new file names the cause: %s', (cause, added) => {
    expect(causeOf(disketteWith(file('A', 1)), (disk) => addFile(disk, added))).toBe(cause);
  });

  it('tells a full diskette from one with too little room', () => {
    const diskette = crowdedDiskette(78);
    expect(causeOf(diskette, (disk) => addFile(disk, file('A', BLOCK + 1)))).toBe('no-room');
    addFile(diskette, file('A', BLOCK));
    expect(causeOf(diskette, (disk) => addFile(disk, file('B', 1)))).toBe('full');
  });

  it('protects a diskette whose notch is covered', () => {
    const diskette = disketteWith(file('A', 1));
    diskette.writeProtected = true;
    expect(causeOf(diskette, (disk) => addFile(disk, file('B', 1)))).toBe('protected');
    expect(causeOf(diskette, (disk) => eraseFile(disk, 'A'))).toBe('protected');
    expect(causeOf(diskette, formatDiskette)).toBe('protected');
  });

  it('tells a new diskette from one of another system', () => {
    const diskette = new Diskette('1');
    expect(causeOf(diskette, listFiles)).toBe('unformatted');
    const sector = { cylinder: 0, side: 0, sector: 1, sizeCode: 0, data: new Uint8Array(128) };
    diskette.setTrack(
      0,
      0,
      encodeTrack([sector], { encoding: 'fm', gap4a: 40, gap1: 26, gap3: 27 }),
    );
    expect(causeOf(diskette, listFiles)).toBe('foreign');
    const cpm = patchDirectory(disketteWith(), 0, new Uint8Array(512).fill(0xe5));
    expect(causeOf(cpm, (disk) => addFile(disk, file('A', 1)))).toBe('foreign');
  });

  it('names a sector that is unreadable or missing', () => {
    const diskette = alterSector(disketteWith(file('A', 600)), 1, 2, { dataCrcGood: false });
    expect(() => readFile(diskette, 'A')).toThrow('Sector 2 of cylinder 0, side 1 is unreadable.');
    alterSector(diskette, 3, 1, { sector: 9 });
    expect(causeOf(diskette, (disk) => addFile(disk, file('B', 2 * BLOCK)))).toBe('unwritable');
    expect(causeOf(alterSector(diskette, 0, 4, { data: null }), listFiles)).toBe('unreadable');
  });

  it('comes for a file that is not there, or lacks a block', () => {
    const diskette = patchDirectory(disketteWith(file('A', BLOCK + 1)), 0, [0]);
    expect(causeOf(diskette, (disk) => readFile(disk, 'B'))).toBe('not-found');
    expect(causeOf(diskette, (disk) => eraseFile(disk, 'B'))).toBe('not-found');
    expect(causeOf(diskette, (disk) => readFile(disk, 'A'))).toBe('inconsistent');
  });

  it('or a result is all that hostile directory bytes give', () => {
    const sound = disketteWith(file('A', 5000), file('B', 1), file('C', 700));
    const patch = fc.tuple(fc.nat(130), fc.uint8Array({ minLength: 1, maxLength: 100 }));
    const property = fc.property(patch, ([offset, bytes]) => {
      const diskette = patchDirectory(sound.copy('hostile'), offset, bytes);
      if (causeOf(diskette, listFiles)) return;
      for (const name of names(diskette)) {
        expect([undefined, 'inconsistent']).toContain(
          causeOf(diskette, (disk) => readFile(disk, name)),
        );
      }
      addFile(diskette, file('NEW', 3));
      expect(readFile(diskette, 'NEW')).toEqual(file('NEW', 3).bytes);
    });
    fc.assert(property, { seed: 4, numRuns: 20 });
  });
});

describe('a diskette that the original MINI-DOS wrote', () => {
  it('is read, and can be written again byte for byte', ({ skip }) => {
    const original = originalDiskette() ?? skip(`${SAMPLE} is missing`);
    const saved = (start: number, length: number) =>
      Uint8Array.from({ length }, (_, at) => ((start + at) >> 8) + start + at);
    expect(listFiles(original)).toEqual({
      files: [
        { name: 'KEEP.1', type: 'MAT', start: 0x6100, length: 0x10, blocks: 1 },
        { name: 'SCATTER', type: 'MAT', start: 0x6000, length: 0x2234, blocks: 3 },
      ],
      freeBlocks: 75,
    });
    const bytes = readFile(original, 'SCATTER');
    expect(bytes).toEqual(saved(0x6000, 0x2234));

    const ours = disketteWith(file('HOLE', 1), file('KEEP.1', 0x10, { start: 0x6100 }));
    eraseFile(ours, 'HOLE');
    addFile(ours, { name: 'SCATTER', type: 'MAT', start: 0x6000, bytes });
    for (const block of [0, 1, 3, 79])
      expect(contentOf(ours, block)).toEqual(contentOf(original, block));
  });
});
