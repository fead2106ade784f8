import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { IMAGE_LIMIT, ImageError, readImage } from '$lib/floppy/images';
import { layOut } from '$lib/floppy/images/lay-out';
import { randomBytes } from '../fixtures';
import {
  ascii,
  cellsOf,
  dskOf,
  hfeOf,
  imdOf,
  lzhufOf,
  lzwBlock,
  read,
  td0Header,
  td0Of,
  track,
} from './builders';

const TRACKS = [
  track(0, 0, { count: 3, sizeCode: 0, changes: [{ data: null }] }),
  track(0, 1, { count: 2, sizeCode: 0, encoding: 'fm' }),
];
const CELLS = cellsOf(layOut([TRACKS[0]])).subarray(0, 1500);
const FILES = {
  IMD: imdOf(TRACKS),
  DSK: dskOf(TRACKS),
  'plain DSK': dskOf([track(0, 0, { count: 2 }), track(0, 1, { count: 2 })], { extended: false }),
  TD0: td0Of(TRACKS),
  'TD0 with LZW': td0Of(TRACKS, { compression: 'lzw' }),
  'TD0 with LZHUF': td0Of(TRACKS, { compression: 'lzhuf' }),
  HFE: hfeOf([CELLS]),
  'HFE 3': hfeOf([CELLS], { signature: 'HXCHFEV3' }),
};

describe('a foreign file is refused by name', () => {
  const starting = (text, size = 5000) => [...ascii(text), ...randomBytes(size - text.length, 1)];

  it.each([
    ['empty', []],
    ['PDF', starting('%PDF-1.7', 327_680)],
    ['ZIP archive', starting('PK\x03\x04')],
    ['PNG', starting('\x89PNG\r\n')],
    ['SCP', starting('SCP')],
    ['text file', ascii('Gr\xfc\xdfe aus der Werkstatt\r\n'.repeat(500))],
    ['text file', Buffer.from('\ufeffHallo\r\n', 'utf16le')],
    ['80-track', new Uint8Array(737_280)],
    ['high-density', new Uint8Array(1_474_560)],
    ['8-inch', new Uint8Array(256_256).fill(0xe5)],
    ['Commodore', randomBytes(174_848, 1)],
    ['lacks the MINI-DOS directory', randomBytes(32_768, 1)],
    ['lacks the MINI-DOS directory', randomBytes(100_001, 1)],
    ['too large', new Uint8Array(327_681)],
  ])('%s (%#)', (cause, bytes) => {
    expect(() => read(bytes)).toThrow(cause);
  });
});

describe('the limit of 16 MB', () => {
  it('holds for the file', () => {
    expect(() => readImage(new Uint8Array(IMAGE_LIMIT + 1), 'big')).toThrow('larger than 16 MB');
  });

  const longerEachTime = lzwBlock([0, ...Array.from({ length: 3839 }, (_, index) => 256 + index)]);
  const filledTrack = [5, 0, 0, 255, 6, ...new Array(255 + 2 * 255).fill(2)];

  it.each([
    ['LZW', () => [...td0Header({ compression: 'lzw' }), ...Array(4).fill(longerEachTime).flat()]],
    [
      'LZHUF',
      () => [...td0Header({ compression: 'lzhuf' }), ...lzhufOf(Array(280_000).fill([60, 1]))],
    ],
    ['filled IMD sectors', () => [...ascii('IMD \x1a'), ...Array(9).fill(filledTrack).flat()]],
  ])('holds for what %s unpack to', (_, make) => {
    expect(() => read(make())).toThrow('unpacks to more than 16 MB');
  });

  it('is not needed to stop endless empty tracks', () => {
    const bytes = [...ascii('IMD \x1a'), ...new Uint8Array(50_000)];
    expect(() => read(bytes)).toThrow('more tracks than any diskette');
  });
});

it('a changed byte in a TD0 is traced to its sector', () => {
  const bytes = FILES.TD0.slice();
  bytes[bytes.length - 10] ^= 1;
  expect(() => read(bytes)).toThrow('checksum for sector 2 of cylinder 0, side 1 is wrong');
});

describe.each(Object.entries(FILES))('%s', (_, file) => {
  it('is refused when cut short', () => {
    expect(() => read(file.subarray(0, file.length * 0.7))).toThrow('cut short');
  });

  it('gives a diskette or a refusal in both languages, however it is cut and changed', () => {
    expectResultOrRefusal(file, 60);
  });
});

it('a raw image gives a diskette or a refusal, however it is cut and changed', () => {
  expectResultOrRefusal(new Uint8Array(3000), 5);
});

function expectResultOrRefusal(file, numRuns) {
  // Most of what steers a reader stands near the start of the file or of one of its blocks.
  const offset = fc.oneof(
    fc.nat(file.length - 1),
    fc.tuple(fc.constantFrom(0, 0, 256, 512), fc.nat(63)).map(([block, at]) => block + at),
  );
  const changes = fc.array(fc.tuple(offset, fc.nat(255)), { maxLength: 4 });
  const length = fc.oneof(fc.constant(file.length), fc.nat(file.length));
  const property = fc.property(changes, length, (edits, end) => {
    const bytes = file.slice(0, end);
    for (const [at, byte] of edits) bytes[at] = byte;
    let remarks;
    try {
      remarks = read(bytes).warnings;
    } catch (error) {
      if (!(error instanceof ImageError)) throw error;
      remarks = [error.remark];
    }
    for (const { de, en } of remarks) expect(`${de} ${en}`).not.toMatch(/undefined|NaN/);
  });
  fc.assert(property, { seed: 1793, numRuns });
}
