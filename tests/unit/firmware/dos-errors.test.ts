import { describe, expect, it } from 'vitest';
import { screenText } from '$lib/bench/script/readings';
import { Diskette } from '$lib/floppy/diskette';
import { listFiles, readFile } from '$lib/floppy/minidos';
import {
  alterSector,
  disketteWith,
  file,
  patchDirectory,
  pattern,
} from '../floppy/minidos/fixtures';
import { INVALID_NAMES, VALID_NAMES } from '../floppy/minidos/name-examples';
import { play } from '../support/script';
import { answer, boot, start } from './computer';
import {
  converse,
  dosWith,
  fork,
  insert,
  LOADED,
  memory,
  outcome,
  poke,
  QUESTION,
  SAVED,
  saveReplies,
} from './dos';

const oneFile = disketteWith(file('A', 600, { start: 0x6000 }));
const sound = () => oneFile.copy('sound');

describe('a name', () => {
  const asked = dosWith(sound());
  converse(asked, 'E\\r', 'A\\r');

  it.each([...VALID_NAMES, 'A+\\x7fB'])('such as "%s" is taken, and the drive starts', (name) => {
    const bench = play(`type "${name}\\r"\nwait 50ms\nexpect led A on`, fork(asked));
    expect(screenText(bench)).not.toContain('FEHLER');
  });

  it.each(INVALID_NAMES)('such as "%s" is refused', (name) => {
    expect(outcome(fork(asked), name)).toBe('UNERLAUBTER NAME');
  });
});

describe('the errors of section 8.5', () => {
  const SAVE = saveReplies('B', 0x6000, 1);
  const LOAD = ['L', 'A', 'A', ''];
  const covered = () => Object.assign(sound(), { writeProtected: true });

  it.each([
    ['LAUFWERK NICHT BEREIT', 'an empty drive', sound, ['D', 'B']],
    ['DISKETTE SCHREIBGESCHUETZT', 'SAVE', covered, SAVE],
    ['DISKETTE SCHREIBGESCHUETZT', 'ERASE', covered, ['E', 'A', 'A']],
    ['FILE > 65535 (DEZ.) BYTES', 'all of the memory', sound, ['S', 'A', '0', 'FFFF']],
    ['LESE-FEHLER', 'a new diskette', () => new Diskette('new'), ['D', 'A']],
    [
      'LESE-FEHLER',
      'a bad directory sector without a safe copy',
      () => alterSector(sound(), 0, 2, { dataCrcGood: false }),
      SAVE,
    ],
    [
      'LESE-FEHLER',
      'a bad data sector',
      () => alterSector(sound(), 1, 2, { dataCrcGood: false }),
      LOAD,
    ],
    [
      'DIRECTORY-FEHLER',
      'a length of two blocks',
      () => patchDirectory(sound(), 15, [1, 0x10]),
      LOAD,
    ],
    ['SPEICHER-FEHLER', 'ROM', sound, ['L', 'A', 'A', '5FFF']],
    ['SPEICHER-FEHLER', 'the firmware’s RAM', sound, ['L', 'A', 'A', 'F5A9']],
    ['SPEICHER-FEHLER', 'addresses beyond FFFF', sound, ['L', 'A', 'A', 'FE00']],
  ])('%s comes for %s, writes nothing and leads to the menu', (error, _, make, replies) => {
    const diskette = make();
    const before = [...diskette.tracks()];
    const bench = dosWith(diskette);
    expect(outcome(bench, ...replies)).toBe(error);
    expect(screenText(bench)).toMatch(/==> SPACE\n\nMENUE:/);
    expect([...diskette.tracks()].every(({ track }, at) => track === before[at].track)).toBe(true);
    play('expect led A off', bench);
  });

  it('SUCH-FEHLER in the middle of overwriting keeps the old file', () => {
    const diskette = sound();
    diskette.setTrack(1, 0, null);
    expect(outcome(dosWith(diskette), ...saveReplies('A', 0, 1), 'J')).toBe('SUCH-FEHLER');
    expect(readFile(diskette, 'A')).toEqual(file('A', 600).bytes);
  });
});

describe('MINI-DOS, called by a language', () => {
  const [TEXT, LENGTH, ROOM] = [0xe800, 0xe7fe, 0x100];

  /** A stand-in for BASIC, which keeps its program at TEXT whatever the directory says. */
  function calledWith(diskette: Diskette, program: Uint8Array) {
    const bench = insert(boot(), diskette);
    poke(bench, LENGTH, Uint8Array.of(program.length, 0, ...program));
    const language = `
      LXI H,language
      CALL mini_dos_for
      CALL print_inline
      DB ' RESTART', EOS
      HLT
      language: DB TYPE_BAS
      JMP .range
      JMP .target
      JMP .loaded
      .range: LHLD ${LENGTH}
      XCHG
      LXI H,${TEXT}
      RET
      .target: LXI H,${ROOM}
      CALL compare_hl_de
      LXI H,${TEXT}
      RET
      .loaded: LXI D,-${TEXT}
      DAD D
      SHLD ${LENGTH}
      RET`;
    start(bench, language, QUESTION);
    return bench;
  }

  it('saves its program with its type, asks for no address, and returns at QUIT', () => {
    const diskette = disketteWith();
    const bench = calledWith(diskette, pattern(6));
    expect(outcome(bench, 'S', 'A', 'MINE')).toBe(SAVED);
    expect(listFiles(diskette).files).toEqual([
      { name: 'MINE', type: 'BAS', start: TEXT, length: 6, blocks: 1 },
    ]);
    expect(readFile(diskette, 'MINE')).toEqual(pattern(6));
    expect(answer(bench, 'Q\\r', 'RESTART')).toMatch(/QUIT RESTART$/);
  });

  it('has nothing to save without a program, and loads only its own type if there is room', () => {
    const basic = file('B', 20, { type: 'BAS', start: 0x606f });
    const big = file('BIG', ROOM + 1, { type: 'BAS' });
    const bench = calledWith(disketteWith(file('S', 1, { type: 'SPS' }), basic, big), pattern(0));
    expect(outcome(bench, 'S')).toBe('PROGRAMM-SPEICHER LEER');
    expect(outcome(bench, 'L', 'A', 'S')).toBe('FALSCHER FILE-TYP');
    expect(outcome(bench, 'L', 'A', 'BIG')).toBe('SPEICHER-FEHLER');
    expect(outcome(bench, 'L', 'A', 'B')).toBe(LOADED);
    expect(memory(bench, LENGTH, 22)).toEqual(Uint8Array.of(20, 0, ...basic.bytes));
  });
});
