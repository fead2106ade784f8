import type { Encoding } from '$lib/chips/recording/cells';
import { type Time, US } from '$lib/sim/time';

/** The length of a cell on a 5.25-inch diskette: 125 kbit/s in FM, 250 kbit/s in MFM. */
export const CELL_TIME: Readonly<Record<Encoding, Time>> = { fm: 4 * US, mfm: 2 * US };

/** An ID field and its data field. The ID need not name the track that it is on. */
export interface Sector {
  readonly cylinder: number;
  readonly side: number;
  readonly sector: number;
  /** The data field has 128 << sizeCode bytes. */
  readonly sizeCode: number;
  /** Null if no data field follows the ID. */
  readonly data: Uint8Array | null;
  readonly deleted?: boolean;
  /** A CRC is good unless this says otherwise. */
  readonly idCrcGood?: boolean;
  readonly dataCrcGood?: boolean;
}

export interface DecodedSector extends Required<Sector> {
  readonly encoding: Encoding;
  /** Where on the track its ID mark ends. */
  readonly position: number;
  /** Where its last field ends: beyond one turn if it lies across the index. */
  readonly end: number;
}
