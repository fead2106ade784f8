// A raw image is the sectors' data and nothing else: by cylinder, then side, then sector number.
// Its geometry has to be guessed.
import { sectorSize } from '$lib/chips/recording/marks';
import type { Place } from '../findings';
import { SIDES, STANDARD_CYLINDERS } from '../reach';

export const SIZE_CODE = 2;
export const SECTOR_SIZE = sectorSize(SIZE_CODE);

export interface Geometry {
  readonly cylinders: number;
  readonly sides: number;
  /** The sector numbers, from 1, as they pass the head. */
  readonly order: readonly number[];
}

const cylinders = STANDARD_CYLINDERS;
const NINE_SECTORS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** 320 KB, interleaved as MINI-DOS formats it. */
export const MINI_DOS: Geometry = { cylinders, sides: SIDES, order: [1, 5, 2, 6, 3, 7, 4, 8] };

/** With the PC's other 40-track formats: 160, 180, 320 and 360 KB. */
export const GEOMETRIES: readonly Geometry[] = [
  { ...MINI_DOS, sides: 1 },
  { cylinders, sides: 1, order: NINE_SECTORS },
  MINI_DOS,
  { cylinders, sides: SIDES, order: NINE_SECTORS },
];

export function sizeOf(geometry: Geometry): number {
  return geometry.cylinders * geometry.sides * geometry.order.length * SECTOR_SIZE;
}

export function offsetOf({ sides, order }: Geometry, place: Place, sector: number): number {
  return ((place.cylinder * sides + place.side) * order.length + sector - 1) * SECTOR_SIZE;
}

const DIRECTORY_ENTRIES = 79;
const ENTRY_SIZE = 32;
/** An entry's first byte: free, or MAT, SPS or BAS, with or without a further block. */
const FREE = 0x00;
const IN_USE = [0x01, 0x02, 0x03, 0x81, 0x82, 0x83];

/** Whether the bytes begin with something that can be a whole MINI-DOS directory. */
export function startsWithDirectory(bytes: Uint8Array): boolean {
  if (bytes.length < DIRECTORY_ENTRIES * ENTRY_SIZE) return false;
  return Array.from({ length: DIRECTORY_ENTRIES }, (_, entry) => entry * ENTRY_SIZE).every(
    (at) =>
      bytes[at] === FREE ||
      (IN_USE.includes(bytes[at]) && /[ -~]/.test(String.fromCharCode(bytes[at + 1]))),
  );
}
