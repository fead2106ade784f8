// Cells to bytes. Only a mark tells where a byte begins, and which cells are the clocks.
import { CELL_MASK, CELLS_PER_BYTE, clockOf, dataOf, type Encoding, interleave } from './cells';
import { CRC_PRESET, updateCrc } from './crc';
import {
  CRC_AFTER_SYNC,
  FM_INDEX_MARK_CLOCK,
  FM_MARK_CLOCK,
  ID_MARK,
  INDEX_MARK,
  INDEX_SYNC_CELLS,
  isDataMark,
  SYNC_BYTES,
  SYNC_CELLS,
} from './marks';

/** Inside a field: nothing restarts the framing. */
export const LOCKED = 0;
/** ID and data marks restart it. */
export const FIELD_MARKS = 1;
/** So does the index mark, whose MFM sync pattern also occurs in ordinary data. */
export const ALL_MARKS = 2;
export type Hunt = typeof LOCKED | typeof FIELD_MARKS | typeof ALL_MARKS;

export const NOTHING = 0;
export const BYTE = 1;
export const MARK = 2;
export type Framed = typeof NOTHING | typeof BYTE | typeof MARK;

/** A sync pattern this soon after a byte restarts the framing without giving another byte. */
const OVERLAPPING_CELLS = 5;
const FM_INDEX_MARK_CELLS = interleave(FM_INDEX_MARK_CLOCK, INDEX_MARK);

export interface Framer {
  hunt: Hunt;
  /** The latest 16 cells, and how many of them have come since the last byte. */
  cells: number;
  count: number;
  /** How many sync bytes in a row have just passed. */
  syncs: number;
  /** The latest byte or mark. */
  byte: number;
  /** Over all bytes since the last mark, itself included. */
  crc: number;
}

export function newFramer(): Framer {
  return { hunt: FIELD_MARKS, cells: 0, count: 0, syncs: 0, byte: 0, crc: CRC_PRESET };
}

/** Takes in one cell, and says whether that has completed a byte or a mark. */
export function shiftCell(framer: Framer, encoding: Encoding, cell: number): Framed {
  const cells = ((framer.cells << 1) | cell) & CELL_MASK;
  framer.cells = cells;
  framer.count++;
  if (framer.hunt !== LOCKED) {
    const all = framer.hunt === ALL_MARKS;
    if (encoding === 'mfm') {
      if (cells === SYNC_CELLS || (all && cells === INDEX_SYNC_CELLS)) return takeSync(framer);
    } else if (isFmFieldMark(cells) || (all && cells === FM_INDEX_MARK_CELLS)) {
      return take(framer, CRC_PRESET, MARK);
    }
  }
  if (framer.count < CELLS_PER_BYTE) return NOTHING;
  if (framer.syncs >= SYNC_BYTES) return take(framer, CRC_AFTER_SYNC, MARK);
  return take(framer, framer.crc, BYTE);
}

function isFmFieldMark(cells: number): boolean {
  if (clockOf(cells) !== FM_MARK_CLOCK) return false;
  const byte = dataOf(cells);
  return byte === ID_MARK || isDataMark(byte);
}

function takeSync(framer: Framer): Framed {
  const { count, syncs } = framer;
  take(framer, framer.crc, BYTE);
  framer.syncs = count === CELLS_PER_BYTE ? syncs + 1 : 1;
  return count > OVERLAPPING_CELLS ? BYTE : NOTHING;
}

function take(framer: Framer, crc: number, framed: Framed): Framed {
  framer.byte = dataOf(framer.cells);
  framer.crc = updateCrc(crc, framer.byte);
  framer.count = 0;
  framer.syncs = 0;
  return framed;
}
