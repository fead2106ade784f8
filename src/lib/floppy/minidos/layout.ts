// Where MINI-DOS keeps things. A block is one track: cylinder * 2 + side.
import { sectorSize } from '$lib/chips/recording/marks';

const CYLINDERS = 40;
const SIDES = 2;
export const BLOCKS = CYLINDERS * SIDES;
export const SECTORS = 8;
export const SIZE_CODE = 2;
export const SECTOR_SIZE = sectorSize(SIZE_CODE);
export const BLOCK_SIZE = SECTORS * SECTOR_SIZE;

export const DIRECTORY_BLOCK = 0;
export const DIRECTORY_SECTORS: readonly number[] = [1, 2, 3, 4, 5];

/** What FORMAT leaves in every sector outside the directory. */
export const blankSector = (): Uint8Array => new Uint8Array(SECTOR_SIZE).fill(0xe5);

export interface Place {
  readonly cylinder: number;
  readonly side: number;
}

export const placeOf = (block: number): Place => ({
  cylinder: Math.floor(block / SIDES),
  side: block % SIDES,
});

export const blocksFor = (length: number): number => Math.ceil(length / BLOCK_SIZE);
