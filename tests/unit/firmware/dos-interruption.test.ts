import { beforeAll, describe, expect, it } from 'vitest';
import type { Bench } from '$lib/bench/bench';
import type { Diskette } from '$lib/floppy/diskette';
import { addFile, DosError, eraseFile, listFiles, readFile } from '$lib/floppy/minidos';
import { MS } from '$lib/sim/time';
import {
  BLOCK,
  contentOf,
  crowdedDiskette,
  disketteWith,
  file,
  pattern,
  sectorsOf,
} from '../floppy/minidos/fixtures';
import { play } from '../support/script';
import {
  converse,
  dosWith,
  ERASED,
  fork,
  insert,
  LOADED,
  memory,
  outcome,
  poke,
  SAVED,
  saveReplies,
} from './dos';

const KEEP = file('KEEP', 700, { start: 0x8000 });
const NEW = pattern(600, 99);
const MISHAPS = ['disk A eject', 'power off'];

/** Goes as far as the J that starts to overwrite DOC. */
function startOverwriting(diskette: Diskette, bytes: Uint8Array) {
  const bench = poke(dosWith(diskette), 0x6000, bytes);
  outcome(bench, ...saveReplies('DOC', 0x6000, bytes.length));
  return play('type "J\\r"', bench);
}

/**
 * The diskettes that mishaps leave: just after the write gate has opened, every 5 ms until it
 * closes, and just after that. Between two writes nothing changes.
 */
function wrecks(bench: Bench, matters = () => true) {
  const drive = bench.rack.drives.A;
  const found: Diskette[] = [];
  let wasWriting = false;
  play('wait 50ms', bench);
  while (drive.selected) {
    if ((drive.writing || wasWriting) && matters()) {
      const copy = fork(bench);
      found.push(copy.rack.drives.A.diskette!);
      play(`${MISHAPS[found.length % 2]}\nwait 2ms`, copy);
    }
    wasWriting = drive.writing;
    bench.run((wasWriting ? 5 : 0.5) * MS);
  }
  return found;
}

function stateOf(diskette: Diskette, old: Uint8Array, fresh: Uint8Array) {
  try {
    const bytes = readFile(diskette, 'DOC');
    return Buffer.compare(bytes, old) === 0
      ? 'old'
      : Buffer.compare(bytes, fresh) === 0
        ? 'new'
        : 'garbled';
  } catch (error) {
    if (error instanceof DosError) return error.cause;
    throw error;
  }
}

const withoutRepeats = (states: string[]) => states.filter((state, at) => state !== states[at - 1]);
const otherFiles = (diskette: Diskette) =>
  listFiles(diskette).files.filter(({ name }) => name !== 'DOC');
const isTorn = (diskette: Diskette) => !sectorsOf(diskette, 0)[0].dataCrcGood;

describe('ejecting or switching off while SAVE overwrites a file', () => {
  const OLD = file('DOC', 100);
  const before = disketteWith(OLD, KEEP);
  let left: Diskette[];
  let torn: Diskette;

  beforeAll(() => {
    left = wrecks(startOverwriting(before.copy('1'), NEW));
    torn = left.find(isTorn)!;
  }, 180_000);

  it('leaves the other file as it was, at every moment', () => {
    expect(left.length).toBeGreaterThan(20);
    for (const diskette of left) {
      expect(otherFiles(diskette)).toEqual(otherFiles(before));
      expect(readFile(diskette, 'KEEP')).toEqual(KEEP.bytes);
    }
  });

  it('leaves the old file up to one moment, and the new one from then on', () => {
    expect(withoutRepeats(left.map((diskette) => stateOf(diskette, OLD.bytes, NEW)))).toEqual([
      'old',
      'new',
    ]);
  });

  it('may tear the directory sector, which LOAD then takes from its safe copy', () => {
    const bench = dosWith(Object.assign(torn.copy('1'), { writeProtected: true }));
    expect(outcome(bench, 'L', 'A', 'KEEP', '')).toBe(LOADED);
    expect(memory(bench, KEEP.start, 700)).toEqual(KEEP.bytes);
  });

  it('is mended by the next change, on both sides alike, and leaves no trace', () => {
    const [byFirmware, byLibrary, unharmed] = [torn.copy('1'), torn.copy('2'), before.copy('3')];
    expect(outcome(dosWith(byFirmware), 'E', 'A', 'KEEP')).toBe(ERASED);
    eraseFile(byLibrary, 'KEEP');
    addFile(unharmed, { ...OLD, start: 0x6000, bytes: NEW }, { replace: true });
    eraseFile(unharmed, 'KEEP');
    expect(contentOf(byFirmware, 0)).toEqual(contentOf(unharmed, 0));
    expect(contentOf(byLibrary, 0)).toEqual(contentOf(unharmed, 0));
  });

  it('a second time, while the torn sector is mended, loses nothing either', () => {
    const bench = dosWith(torn.copy('1'));
    outcome(bench, 'E', 'A');
    for (const diskette of wrecks(play('type "DOC\\r"', bench))) {
      expect(readFile(diskette, 'KEEP')).toEqual(KEEP.bytes);
    }
    expect(isTorn(bench.rack.drives.A.diskette!)).toBe(false);
  });
});

describe('the same, for a file whose entries lie in two directory sectors', () => {
  it('keeps the other files, never mixes old and new, and lists what has to be erased', () => {
    const [old, fresh] = [file('DOC', BLOCK + 1), pattern(BLOCK + 1, 99)];
    const before = crowdedDiskette(16);
    for (const name of ['F15', 'F16']) eraseFile(before, name);
    addFile(before, file('HOLE', 1));
    addFile(before, old);
    eraseFile(before, 'HOLE');

    const bench = startOverwriting(before.copy('1'), fresh);
    const left = wrecks(bench, () => bench.rack.drives.A.cylinder === 0);
    const states = left.map((diskette) => stateOf(diskette, old.bytes, fresh));
    expect(withoutRepeats(states)).toEqual(['old', 'inconsistent', 'new']);
    for (const diskette of left) {
      expect(otherFiles(diskette)).toEqual(otherFiles(before));
      expect(listFiles(diskette).files.map(({ name }) => name)).toContain('DOC');
    }
  });
});

describe('another diskette', () => {
  it('that is put in at the overwrite question keeps its files', () => {
    const bench = poke(dosWith(disketteWith(file('DOC', 1))), 0x6000, NEW);
    outcome(bench, ...saveReplies('DOC', 0x6000, NEW.length));
    const other = disketteWith(file('FIRST', 1), KEEP);
    expect(converse(insert(bench, other), 'J\\r')).toContain(SAVED);
    expect(listFiles(other).files.map(({ name }) => name)).toEqual(['FIRST', 'KEEP', 'DOC']);
    expect(readFile(other, 'KEEP')).toEqual(KEEP.bytes);
  });
});
