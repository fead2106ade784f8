// A byte is recorded as 16 cells, a clock cell before each data cell, high bit first. A cell that
// is 1 holds a flux change.

/** Single or double density. */
export type Encoding = 'fm' | 'mfm';

export const CELLS_PER_BYTE = 16;
export const CELL_MASK = 0xffff;
/** In FM every clock cell holds a flux change, except in the marks. */
export const FM_CLOCK = 0xff;

export function interleave(clock: number, data: number): number {
  return (spread(clock) << 1) | spread(data);
}

export function dataOf(cells: number): number {
  let bits = cells & 0x5555;
  bits = (bits | (bits >> 1)) & 0x3333;
  bits = (bits | (bits >> 2)) & 0x0f0f;
  return (bits | (bits >> 4)) & 0xff;
}

export function clockOf(cells: number): number {
  return dataOf(cells >> 1);
}

/** In MFM a clock cell holds a flux change only between two data bits that are 0. */
export function mfmClock(data: number, previousBit: number): number {
  return ~(data | (data >> 1) | (previousBit << 7)) & 0xff;
}

/** Moves bit n to bit 2n. */
function spread(byte: number): number {
  let bits = (byte | (byte << 4)) & 0x0f0f;
  bits = (bits | (bits << 2)) & 0x3333;
  return (bits | (bits << 1)) & 0x5555;
}
