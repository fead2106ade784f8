// The address marks and fields of the IBM 3740 (FM) and System 34 (MFM) formats.
import type { Encoding } from './cells';
import { CRC_BYTES, crcOf } from './crc';

export const INDEX_MARK = 0xfc;
export const ID_MARK = 0xfe;
export const DATA_MARK = 0xfb;
export const DELETED_DATA_MARK = 0xf8;

/** In FM a mark is told from data by its missing clocks. */
export const FM_MARK_CLOCK = 0xc7;
export const FM_INDEX_MARK_CLOCK = 0xd7;

/** In MFM three sync bytes, each with one clock missing, come before a mark: A1, or C2. */
export const SYNC_CELLS = 0x4489;
export const INDEX_SYNC_CELLS = 0x5224;
export const SYNC_BYTES = 3;
export const CRC_AFTER_SYNC = crcOf([0xa1, 0xa1, 0xa1]);

/** The zeros before a mark, on which the separator locks. */
export const PREAMBLE_BYTES: Record<Encoding, number> = { fm: 6, mfm: 12 };
/** From the end of an ID field to the preamble of its data field. */
export const GAP_2_BYTES: Record<Encoding, number> = { fm: 11, mfm: 22 };
/** A data mark belongs to an ID field if it follows within this many bytes. */
export const DATA_MARK_WINDOW: Record<Encoding, number> = { fm: 30, mfm: 43 };

/** The places of an ID field's bytes. */
export const ID = { track: 0, side: 1, sector: 2, sizeCode: 3 } as const;
export const ID_FIELD_BYTES = 4 + CRC_BYTES;

/** F8 to FB: F9 and FA are rare variants of the deleted and the normal mark. */
export function isDataMark(byte: number): boolean {
  return byte >= DELETED_DATA_MARK && byte <= DATA_MARK;
}

export function isDeletedMark(dataMark: number): boolean {
  return dataMark <= DELETED_DATA_MARK + 1;
}

/** 128 to 1024 bytes. */
export function sectorSize(sizeCode: number): number {
  return 128 << (sizeCode & 3);
}
