import { beforeAll, describe, expect, it } from 'vitest';
import type { Bench } from '$lib/bench/bench';
import { screenText } from '$lib/bench/script/readings';
import { decodeTrack, encodeTrack } from '$lib/floppy/sectors';
import { SECOND, US } from '$lib/sim/time';
import { contentOf, disketteWith } from '../floppy/minidos/fixtures';
import { play } from '../support/script';
import { answer, bells, lastLines, peek } from './computer';
import { enterDos, errorOn, QUESTION } from './dos';

const DRIVE_QUESTION = ['A = LAUFWERK A', 'B = LAUFWERK B', 'M = MENUE', '', QUESTION.trim()];
const COMMANDS = ['DIRECTORY', 'ERASE', 'FORMAT', 'LOAD', 'SAVE', 'QUIT'];
const MENU = ['MENUE:', '', ...COMMANDS.map((name) => ` ${name}`), '', QUESTION.trim()];

/** Goes as far as the Space that starts the formatting. */
function prepareFormat(before: string, drive = 'A') {
  const bench = enterDos(before);
  answer(bench, `F\\r${drive}\\r`, `LAUFWERK \\"${drive}\\", DANN <SPACE>`);
  return bench;
}

const FLAWLESS = { encoding: 'mfm', deleted: false, idCrcGood: true, dataCrcGood: true };
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

/** A digit for each flux change: how many cells it lies after the one before. */
function cellGaps(track: ArrayLike<number>) {
  const times = Array.from(track);
  return times.map((time, at) => Math.round((time - (times[at - 1] ?? 0)) / (2 * US))).join('');
}

describe('the menu of MINI-DOS', () => {
  it('stands under a banner that says whose firmware it is', () => {
    const bench = enterDos();
    expect(screenText(bench)).toMatch(/^\n*BFZ-MINI-DOS\n.*\nMFA LAB'S OWN FIRMWARE/);
    expect(lastLines(bench, MENU.length)).toEqual(MENU);
  });

  it('takes one letter, lets DEL take it back and ignores all else until CR', () => {
    const bench = enterDos();
    answer(bench, '\\r1 f\\x7fqX \\r', 'KMD > ');
    expect(lastLines(bench, 3)).toEqual([`${QUESTION}QUIT`, '', 'KMD >']);
    expect(bells(bench)).toBe(0);
  });

  it('is left with ESC', () => {
    const bench = enterDos();
    expect(answer(bench, '\\e', 'KMD > ')).toMatch(/KMD >$/);
    expect(bells(bench)).toBe(1);
  });

  it('comes back after a wrong letter has been confirmed with Space, and only then', () => {
    const bench = enterDos();
    expect(errorOn(answer(bench, 'X\\r\\rQ', '==> SPACE'))).toBe('FALSCHE EINGABE');
    answer(bench, ' ', QUESTION);
    expect(lastLines(bench, MENU.length)).toEqual(MENU);
  });
});

describe('the drive question', () => {
  it('follows the warning, and is asked again after a wrong letter', () => {
    const bench = enterDos();
    expect(answer(bench, 'F\\r', QUESTION)).toContain(`${QUESTION}FORMAT\n\nA C H T U N G !\n`);
    expect(errorOn(answer(bench, 'C\\r', '==> SPACE'))).toBe('FALSCHE EINGABE');
    answer(bench, ' ', QUESTION);
    expect(lastLines(bench, 7)).toEqual(['==> SPACE', '', ...DRIVE_QUESTION]);
  });

  it('leads back to the menu with M, leaving the user’s RAM alone', () => {
    const bench = enterDos();
    const before = peek(bench, 0xe000, 0x1800);
    answer(bench, 'F\\rM', 'A C H T U N G');
    answer(bench, '\\r', QUESTION);
    expect(lastLines(bench, MENU.length)).toEqual(MENU);
    expect(peek(bench, 0xe000, 0x1800)).toEqual(before);
  });
});

describe('a diskette formatted in drive B', () => {
  let bench: Bench;
  let duration: number;
  let halfway: string[];

  beforeAll(() => {
    bench = prepareFormat('disk A blank\ndisk B blank', 'B');
    const started = bench.now;
    halfway = lastLines(play(`type " "\nuntil "${'+'.repeat(20)}" within 40s`, bench), 1);
    play('type ""\nuntil "ANGELEGT" within 40s', bench);
    duration = bench.now - started;
    play('wait 1s', bench);
  }, 180_000);

  it('takes about 50 seconds, with a plus for each cylinder', () => {
    expect(duration / SECOND).toBeGreaterThan(48);
    expect(duration / SECOND).toBeLessThan(54);
    expect(halfway).toEqual(['+'.repeat(20) + '-'.repeat(20)]);
    expect(lastLines(bench, 10)).toEqual([
      '+'.repeat(40),
      '',
      '*** DISKETTE FORMATIERT UND GEPRUEFT',
      '*** VERZEICHNIS ANGELEGT',
      '',
      ...DRIVE_QUESTION,
    ]);
  });

  it('has 80 tracks of interleaved sectors, filled with E5 but for the directory', () => {
    const tracks = [...bench.rack.drives.B.diskette!.tracks()];
    expect(tracks).toHaveLength(80);
    for (const { cylinder, side, track } of tracks) {
      const found = decodeTrack(track).map((sector) => ({ ...sector, data: hex(sector.data!) }));
      const wanted = [1, 5, 2, 6, 3, 7, 4, 8].map((sector) => {
        const data = (cylinder + side === 0 && sector <= 5 ? '00' : 'e5').repeat(512);
        return { cylinder, side, sector, sizeCode: 2, data, ...FLAWLESS };
      });
      expect(found).toMatchObject(wanted);
    }
  });

  it('is what formatDiskette makes', () => {
    for (const block of [0, 1, 79]) {
      expect(contentOf(bench.rack.drives.B.diskette!, block)).toEqual(
        contentOf(disketteWith(), block),
      );
    }
  });

  it('has the gaps of section 8.1, flux change for flux change', () => {
    const written = bench.rack.drives.B.diskette!.track(39, 1)!;
    const layout = { encoding: 'mfm', gap4a: 80, gap1: 50, gap3: 54 } as const;
    const wanted = encodeTrack(decodeTrack(written), layout);
    expect(Math.abs(written.length - wanted.length)).toBeLessThan(16);
    // The ends are left out, where the write gate opens and closes.
    expect(cellGaps(written)).toContain(cellGaps(wanted).slice(16, -16));
  });

  it('leaves the other drive alone and both deselected', () => {
    expect([...bench.rack.drives.A.diskette!.tracks()]).toEqual([]);
    play('expect led A off\nexpect led B off\nexpect head B 0', bench);
  });
});

describe('the errors of FORMAT (sheets A6.33 and A6.34)', () => {
  it.each([
    ['LAUFWERK NICHT BEREIT', 'the diskette is in the other drive', 'disk B blank'],
    ['LAUFWERK NICHT BEREIT', 'the motor line is cut', 'disk A blank\nfault open cable.16'],
    ['DISKETTE SCHREIBGESCHUETZT', 'the notch is covered', 'disk A blank\ndisk A protect'],
    ['RUECKSTELL-FEHLER', '/TRACK0 is cut', 'disk A blank\nfault open cable.26'],
    ['SCHREIB-FEHLER', '/WF is low', 'disk A blank\nfault low IC8.33'],
    ['SCHREIB-FEHLER', 'J1 is open', 'disk A blank\njumper J1 open'],
    ['PRUEF-FEHLER', '/WDATA is cut', 'disk A blank\nfault open cable.22'],
  ])('%s comes when %s, and leads back to the drive question', (error, _, fault) => {
    const bench = prepareFormat(fault);
    expect(errorOn(answer(bench, ' ', '==> SPACE'))).toBe(error);
    play('expect led A off', bench);
    answer(bench, ' ', QUESTION);
    expect(lastLines(bench, 7)).toEqual(['==> SPACE', '', ...DRIVE_QUESTION]);
  });

  it('do not include a track that can be read at the second try', () => {
    const bench = prepareFormat('disk A blank\nfault open cable.30');
    play('type " "\nuntil "-----"\nwait 1800ms\nfault clear\nuntil "++"', bench);
    expect(screenText(bench)).not.toContain('FEHLER');
  });
});
