import { describe, expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { readFile } from '$lib/floppy/minidos';
import { play } from '../support/script';

const FORMATTED = 'setup computer\npower on\ndisk A formatted';

describe('disk A formatted', () => {
  test('closes the lever on a labelled diskette with an empty directory', () => {
    expect(situationOf(play(FORMATTED)).drives.A).toMatchObject({
      leverClosed: true,
      diskette: { label: 'MINI-DOS', recordedTracks: 80 },
      directory: { files: [], freeBlocks: 79 },
    });
  });

  test('leaves alone the diskettes that are there, even a blank one', () => {
    const bench = play('setup computer\ndisk A blank\ndisk A eject\ndisk A formatted "Week 2"');
    expect(situationOf(bench).box).toMatchObject([
      { label: '', recordedTracks: 0 },
      { label: 'Week 2', recordedTracks: 80 },
    ]);
  });
});

describe('disk A store', () => {
  test('makes a MAT file of the memory, both ends included', () => {
    const bench = play(`${FORMATTED}\npoke E000 01 02 03 04\ndisk A store part.1 E001 E002`);
    expect([...readFile(bench.rack.drives.A.diskette, 'PART.1')]).toEqual([2, 3]);
    expect(situationOf(bench).drives.A.directory.files).toMatchObject([
      { type: 'MAT', start: 0xe001 },
    ]);
  });

  test.each([
    ['an empty drive', 'disk B store X 0 1', /no diskette in drive B/],
    ['a range that runs backwards', 'disk A store X 2 1', /beyond the stop address/],
    ['a name that MINI-DOS does not take', 'disk A store X+Y 0 1', /X\+Y/],
    ['a name that is taken', 'disk A store X 0 1\ndisk A store X 0 2', /already/],
    ['a protected diskette', 'disk A protect\ndisk A store X 0 1', /protected/],
  ])('refuses %s', (_, steps, message) => {
    expect(() => play(`${FORMATTED}\n${steps}`)).toThrow(message);
  });
});
