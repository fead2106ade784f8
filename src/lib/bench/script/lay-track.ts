// `disk A track 7 0 mfm`: one formatted track to practise on, without the wait for a FORMAT.
import type { Encoding } from '$lib/chips/recording/cells';
import { sectorSize } from '$lib/chips/recording/marks';
import type { Diskette } from '$lib/floppy/diskette';
import { encodeTrack, type TrackLayout } from '$lib/floppy/sectors';
import type { Words } from './words';

export interface TrackPlan {
  readonly cylinder: number;
  readonly side: number;
  readonly encoding: Encoding;
}

export const SECTOR_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8];
const LAST_CYLINDER = 79;
const SIZE_CODES: Readonly<Record<Encoding, number>> = { fm: 1, mfm: 2 };
const LAYOUTS: Readonly<Record<Encoding, TrackLayout>> = {
  fm: { encoding: 'fm', gap4a: 40, gap1: 26, gap3: 27 },
  mfm: { encoding: 'mfm', gap4a: 80, gap1: 50, gap3: 54 },
};

export function parseTrackPlan(words: Words): TrackPlan {
  const cylinder = words.take(`a cylinder from 0 to ${LAST_CYLINDER}`, (word) =>
    /^\d+$/.test(word) && Number(word) <= LAST_CYLINDER ? Number(word) : undefined,
  );
  return { cylinder, side: Number(words.oneOf(['0', '1'])), encoding: words.oneOf(['fm', 'mfm']) };
}

/** Unless told otherwise, each sector is filled with a text that says which one it is. */
export function layTrack(
  diskette: Diskette,
  { cylinder, side, encoding }: TrackPlan,
  contents = (sector: number, size: number): Uint8Array =>
    new TextEncoder().encode(''.padEnd(size, `TRACK ${cylinder} SECTOR ${sector}`)),
): void {
  const sizeCode = SIZE_CODES[encoding];
  const sectors = SECTOR_NUMBERS.map((sector) => {
    return { cylinder, side, sector, sizeCode, data: contents(sector, sectorSize(sizeCode)) };
  });
  diskette.setTrack(cylinder, side, encodeTrack(sectors, LAYOUTS[encoding]));
}
