// The format of the HxC floppy emulator: a header, a list of tracks, and each track's cells, one
// bit a cell, low bit first.

export const SIGNATURE = 'HXCPICFE';
export const SIGNATURE_V3 = 'HXCHFEV3';

/** Offsets count blocks. A track's block has its first half for side 0, its second for side 1. */
export const BLOCK = 512;
export const HALF_BLOCK = BLOCK / 2;
/** In the list of tracks: a cylinder's first block, and the length of both sides in bytes. */
export const LIST_ENTRY = 4;

export const HEADER = {
  revision: 8,
  cylinders: 9,
  sides: 10,
  encoding: 11,
  bitRate: 12,
  rpm: 14,
  interfaceMode: 16,
  reserved: 17,
  trackList: 18,
  writeAllowed: 20,
} as const;

/** An even signal without marks, which Greaseweazle also puts where a track is blank. */
export const BLANK = 0x88;

/** Where a side's nth byte lies, from the cylinder's first block. */
export function offsetOf(side: number, index: number): number {
  return Math.floor(index / HALF_BLOCK) * BLOCK + side * HALF_BLOCK + (index % HALF_BLOCK);
}
