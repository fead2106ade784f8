import {
  CELL_MASK,
  CELLS_PER_BYTE,
  clockOf,
  dataOf,
  type Encoding,
  FM_CLOCK,
  interleave,
  mfmClock,
} from '$lib/chips/recording/cells';
import { encodeByte, newEncoder } from '$lib/chips/recording/encoder';
import { CELL_TIME } from '$lib/floppy/format/sector';

/** A byte as it lies on a track. Times are in nanoseconds. */
export interface CodedByte {
  readonly cells: number;
  /** The data bit before it, on which its first clock depends in MFM. */
  readonly previousBit: number;
  readonly duration: number;
  /** Its flux changes, from its beginning. */
  readonly flux: readonly number[];
}

/** The cells, first to last. */
export function bitsOf(cells: number): number[] {
  return Array.from(
    { length: CELLS_PER_BYTE },
    (_, cell) => (cells >> (CELLS_PER_BYTE - 1 - cell)) & 1,
  );
}

/** With each flux change in the middle of its cell. */
export function ideal(cells: number, encoding: Encoding, previousBit = 0): CodedByte {
  const cellTime = CELL_TIME[encoding];
  const flux = bitsOf(cells).flatMap((bit, cell) => (bit ? [(cell + 0.5) * cellTime] : []));
  return { cells, previousBit, duration: CELLS_PER_BYTE * cellTime, flux };
}

/** As the controller writes them after a 0 bit. */
export function coded(bytes: readonly number[], encoding: Encoding): CodedByte[] {
  const encoder = newEncoder();
  return bytes.map((byte) => {
    const previousBit = encoder.cells & 1;
    encodeByte(encoder, encoding, byte);
    return ideal(encoder.cells & CELL_MASK, encoding, previousBit);
  });
}

/** The clock cells that the rule would fill, but which are empty. */
export function missingClocks({ cells, previousBit }: CodedByte, encoding: Encoding): number {
  const due = encoding === 'fm' ? FM_CLOCK : mfmClock(dataOf(cells), previousBit);
  return interleave(due & ~clockOf(cells), 0);
}
