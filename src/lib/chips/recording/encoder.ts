// Bytes to cells. Each function appends one byte's 16 cells to the encoder.
import { type Encoding, FM_CLOCK, interleave, mfmClock } from './cells';
import { CRC_PRESET, updateCrc } from './crc';
import {
  CRC_AFTER_SYNC,
  FM_INDEX_MARK_CLOCK,
  FM_MARK_CLOCK,
  INDEX_MARK,
  INDEX_SYNC_CELLS,
  SYNC_CELLS,
} from './marks';

export interface Encoder {
  /** The latest byte's cells in the low half, those of the byte before it in the high half. */
  cells: number;
  crc: number;
}

export function newEncoder(): Encoder {
  return { cells: 0, crc: CRC_PRESET };
}

export function encodeByte(encoder: Encoder, encoding: Encoding, byte: number): void {
  const clock = encoding === 'fm' ? FM_CLOCK : mfmClock(byte, encoder.cells & 1);
  append(encoder, interleave(clock, byte));
  encoder.crc = updateCrc(encoder.crc, byte);
}

/** Called twice, it records the whole CRC: taking in the high byte shifts the low one up. */
export function encodeCrcByte(encoder: Encoder, encoding: Encoding): void {
  encodeByte(encoder, encoding, encoder.crc >> 8);
}

/** One of the three sync bytes before a mark in MFM. */
export function encodeSync(encoder: Encoder, mark: number): void {
  append(encoder, mark === INDEX_MARK ? INDEX_SYNC_CELLS : SYNC_CELLS);
  if (mark !== INDEX_MARK) encoder.crc = CRC_AFTER_SYNC;
}

export function encodeMark(encoder: Encoder, encoding: Encoding, mark: number): void {
  if (encoding === 'mfm') return encodeByte(encoder, encoding, mark);
  const isIndex = mark === INDEX_MARK;
  append(encoder, interleave(isIndex ? FM_INDEX_MARK_CLOCK : FM_MARK_CLOCK, mark));
  encoder.crc = updateCrc(isIndex ? encoder.crc : CRC_PRESET, mark);
}

function append(encoder: Encoder, cells: number): void {
  encoder.cells = (encoder.cells << 16) | cells;
}
