import { describe, expect, it } from 'vitest';
import { clockOf, dataOf, interleave } from '$lib/chips/recording/cells';
import { crcOf } from '$lib/chips/recording/crc';
import { encodeByte, encodeMark, encodeSync, newEncoder } from '$lib/chips/recording/encoder';
import { MARK, newFramer, shiftCell } from '$lib/chips/recording/framer';

const SYNC = [0xa1, 0xa1, 0xa1];

function cellsOf(encode) {
  const encoder = newEncoder();
  encode(encoder);
  return encoder.cells & 0xffff;
}

function marksIn(encoding, words) {
  const framer = newFramer();
  const cells = ['101', ...words.map((word) => word.toString(2).padStart(16, '0'))].join('');
  return [...cells].flatMap((cell) =>
    shiftCell(framer, encoding, Number(cell)) === MARK ? [framer.byte] : [],
  );
}

describe('the CRC', () => {
  it.each([
    ['three sync bytes', SYNC, 0xcdb4],
    ['an MFM ID field', [...SYNC, 0xfe, 0, 0, 1, 2], 0xca6f],
    ['a new MFM data field', [...SYNC, 0xfb, ...new Array(512).fill(0xe5)], 0xc40b],
    ['an FM ID field', [0xfe, 0, 0, 1, 0], 0xd2c3],
  ])('of %s has its known value, and with that appended is 0', (_, bytes, crc) => {
    expect(crcOf(bytes)).toBe(crc);
    expect(crcOf([...bytes, crc >> 8, crc & 0xff])).toBe(0);
  });
});

describe('cells', () => {
  it('give back the clock and the data that went into them', () => {
    for (let cells = 0; cells <= 0xffff; cells += 7) {
      expect(interleave(clockOf(cells), dataOf(cells))).toBe(cells);
    }
  });

  it('have a clock in MFM only between two zeros, also across bytes', () => {
    const after = (first, byte) =>
      cellsOf((encoder) => [first, byte].forEach((each) => encodeByte(encoder, 'mfm', each)));
    expect([after(0, 0x4e), after(1, 0x4e), after(0, 0), after(0, 0xff)]).toEqual([
      0x9254, 0x1254, 0xaaaa, 0x5555,
    ]);
  });

  it("lack the clocks of the data sheet's Write Track table in marks", () => {
    const fm = (mark) => cellsOf((encoder) => encodeMark(encoder, 'fm', mark));
    const sync = (mark) => cellsOf((encoder) => encodeSync(encoder, mark));
    expect([0xf8, 0xfb, 0xfc, 0xfe].map(fm)).toEqual([0xf56a, 0xf56f, 0xf77a, 0xf57e]);
    expect([0xfe, 0xfc].map(sync)).toEqual([0x4489, 0x5224]);
  });
});

describe('the framer', () => {
  it('takes an MFM byte for a mark only after three sync bytes', () => {
    expect(marksIn('mfm', [0xaaaa, 0x4489, 0x4489, 0x4489, 0x5554])).toEqual([0xfe]);
    expect(marksIn('mfm', [0xaaaa, 0x4489, 0x4489, 0x5554])).toEqual([]);
    expect(marksIn('mfm', [0xaaaa, 0x44a9, 0x44a9, 0x44a9, 0x5554])).toEqual([]);
  });

  it('takes an FM byte for a mark only if it lacks clocks', () => {
    expect(marksIn('fm', [0xaaaa, 0xf57e, 0xaaaa, 0xfffe])).toEqual([0xfe]);
  });
});
