import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { screenText } from '$lib/bench/script/readings';
import { addFile, eraseFile, listFiles, readFile } from '$lib/floppy/minidos';
import {
  BLOCK,
  contentOf,
  crowdedDiskette,
  disketteWith,
  file,
  originalDiskette,
  patchDirectory,
  pattern,
  SAMPLE,
} from '../floppy/minidos/fixtures';
import { play } from '../support/script';
import { lastLines } from './computer';
import {
  converse,
  dosWith,
  ERASED,
  fork,
  LOADED,
  memory,
  outcome,
  poke,
  SAVED,
  saveReplies,
} from './dos';

const HEADER = '--- NAME ---   TYP   START (HEX)   STOP (HEX)   BLOECKE';
const PAGE_QUESTION = 'SPACE = WEITER, CR = ABBRUCH';

describe('SAVE', () => {
  it('writes the same sectors as addFile, and ERASE as eraseFile, in drive B too', () => {
    const diskette = patchDirectory(disketteWith(file('HOLE', 1), file('KEEP', 1)), 17, [1, 2, 3]);
    patchDirectory(diskette, 510, [4, 5]);
    const twin = diskette.copy('twin');
    const added = file('TWO.BIN', BLOCK + 600, { start: 0x6000 });
    const bench = poke(
      poke(dosWith(diskette, 'B'), 0x7200, new Uint8Array(512)),
      0x6000,
      added.bytes,
    );

    expect(outcome(bench, 'E', 'B', 'hole')).toBe(ERASED);
    expect(outcome(bench, 'S', 'B', '6000', '7257', 'two.bin')).toBe(SAVED);
    expect(screenText(bench)).toContain(`++\n\n ${SAVED}\n\nMENUE:`);
    eraseFile(twin, 'HOLE');
    addFile(twin, added);
    for (const block of [0, 1, 2, 3, 4])
      expect(contentOf(diskette, block)).toEqual(contentOf(twin, block));
    play('expect led B off', bench);
  });

  it('asks before overwriting until it gets J or N, and offers the last range again', () => {
    const diskette = disketteWith(file('OLD', 1, { type: 'BAS' }));
    const directory = diskette.track(0, 0);
    const bench = dosWith(diskette);
    expect(converse(bench, 'S\\r', 'A\\r', '6001\\r', '6000\\r')).toContain('START-ADR > STOP-ADR');
    expect(converse(bench, '6000 ', '6010 ', 'OLD ')).toContain('FILE BEREITS VORHANDEN');
    expect(converse(bench, 'X\\r')).toContain('ALTES FILE UEBERSCHREIBEN');
    play('expect led A off', bench);
    expect(converse(bench, 'N\\r')).toContain('MENUE:');
    expect(diskette.track(0, 0)).toBe(directory);
    expect(converse(bench, 'S\\r', 'A\\r', '\\r')).toMatch(/=6000 [^]*=6010 $/);
  });
});

describe('DIRECTORY', () => {
  it('says so in place of the header if there is no file', () => {
    const bench = dosWith(disketteWith());
    converse(bench, 'D\\r', 'A\\r');
    expect(lastLines(bench, 7)).toEqual([
      '',
      '*** KEIN EINTRAG IM DIRECTORY ***',
      '',
      '',
      ' 79 FREIE 4K-BYTE-BLOECKE',
      '',
      '==> SPACE',
    ]);
  });

  it('shows every type, and no control character of a damaged name', () => {
    const diskette = disketteWith(
      file('AB', 1),
      file('FILENAME.ERW', 16, { type: 'SPS', start: 0xe0ed }),
      file('B', 1, { type: 'BAS' }),
    );
    patchDirectory(patchDirectory(diskette, 0, [9, 0x0c]), 64 + 15, [0xff, 0xff]);
    const bench = dosWith(diskette, 'B');
    converse(bench, 'D\\r', 'B\\r');
    expect(lastLines(bench, 8).slice(0, 6)).toEqual([
      HEADER,
      '?B             ???      0000          0000         1',
      'FILENAME.ERW   SPS      E0ED          E0FC         1',
      'B              BAS      0000          FFFE        16',
      '',
      ' 76 FREIE 4K-BYTE-BLOECKE',
    ]);
  });

  it('stops after twelve files, for Space to go on or CR to give up', () => {
    const bench = dosWith(crowdedDiskette(18));
    converse(bench, 'D\\r', 'A\\r');
    const firstWords = (count: number) =>
      lastLines(bench, count)
        .map((line) => line.split(' ')[0])
        .join();
    expect(firstWords(15)).toBe('---,F1,F2,F3,F4,F5,F6,F7,F8,F9,F10,F11,F12,,SPACE');
    expect(lastLines(bench, 1)).toEqual([PAGE_QUESTION]);
    expect(converse(fork(bench), '\\r')).toMatch(/^\s*MENUE:/);
    play('wait 4s\nexpect motor A off', bench);
    converse(bench, 'x ');
    expect(firstWords(13)).toBe('F12,,---,F13,F14,F15,F16,F17,F18,,,,==>');
    expect(screenText(bench)).toContain(' 61 FREIE');
  });
});

describe('LOAD', () => {
  it('gathers a scattered file that the original wrote, and stores no byte more', ({ skip }) => {
    const original = originalDiskette() ?? skip(`${SAMPLE} is missing`);
    const bench = poke(dosWith(original), 0x8234, Uint8Array.of(0x77));
    expect(outcome(bench, 'L', 'A', 'SCATTER', '')).toBe(LOADED);
    expect(screenText(bench)).toContain(` START-ADR =6000\n+++\n ${LOADED}`);
    expect([...memory(bench, 0x6000, 0x2235)]).toEqual([...readFile(original, 'SCATTER'), 0x77]);
  });

  it('takes a file of any type to any address, up to the firmware’s RAM', () => {
    const bench = dosWith(disketteWith(file('P', 300, { type: 'SPS' })), 'B');
    expect(outcome(bench, 'L', 'B', 'P', 'F6D4')).toBe(LOADED);
    expect(memory(bench, 0xf6d4, 300)).toEqual(file('P', 300).bytes);
  });
});

describe('random SAVE, ERASE and LOAD', () => {
  // These leave four blocks free: three that span two directory sectors, and the very last.
  const FREE = ['F16', 'F17', 'F18'];
  const step = fc.record({
    command: fc.constantFrom('S', 'S', 'S', 'E', 'L', 'L'),
    name: fc.constantFrom('A', 'A.B', 'AB'),
    length: fc.oneof(fc.integer({ min: 1, max: 1100 }), fc.constantFrom(512, BLOCK + 1)),
  });

  it('do what a plain model does, up to a full diskette', () => {
    const diskette = crowdedDiskette(78);
    for (const name of FREE) eraseFile(diskette, name);
    const others = listFiles(diskette).files;
    const bench = dosWith(diskette);
    const model = new Map<string, Uint8Array>();
    const blocks = (length: number) => Math.ceil(length / BLOCK);
    const free = () => [...model.values()].reduce((left, { length }) => left - blocks(length), 4);
    const seen = new Set<string | undefined>();

    function save(name: string, bytes: Uint8Array) {
      const replies = saveReplies(name, 0x6000, bytes.length);
      const got = outcome(
        poke(bench, 0x6000, bytes),
        ...replies,
        ...(model.has(name) ? ['J'] : []),
      );
      if (free() === 0) return [got, 'DISKETTE VOLL'];
      if (free() < blocks(bytes.length)) return [got, 'SPEICHERPLATZ AUF DER DISKETTE ZU KLEIN'];
      if (model.has(name)) seen.add('overwritten');
      model.set(name, bytes);
      return [got, SAVED];
    }

    function erase(name: string) {
      return [
        outcome(bench, 'E', 'A', name),
        model.delete(name) ? ERASED : 'FILE NICHT IM VERZEICHNIS',
      ];
    }

    function load(name: string) {
      const got = outcome(bench, 'L', 'A', name, '8000');
      const bytes = model.get(name);
      if (bytes) expect(memory(bench, 0x8000, bytes.length)).toEqual(bytes);
      return [got, bytes ? LOADED : 'FILE NICHT IM VERZEICHNIS'];
    }

    for (const [index, { command, name, length }] of fc
      .sample(step, { seed: 224, numRuns: 14 })
      .entries()) {
      const [got, wanted] =
        command === 'S'
          ? save(name, pattern(length, index))
          : command === 'E'
            ? erase(name)
            : load(name);
      expect(got, `step ${index}`).toBe(wanted);
      seen.add(got);
      const { files, freeBlocks } = listFiles(diskette);
      expect(freeBlocks).toBe(free());
      expect(files.filter(({ name }) => !model.has(name))).toEqual(others);
      for (const [name, bytes] of model) expect(readFile(diskette, name)).toEqual(bytes);
    }
    expect(seen.size, 'kinds of outcome').toBe(7);
  });
});
