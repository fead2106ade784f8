import type { Diskette } from '../diskette';
import { encodeTrack, type TrackLayout } from '../sectors';
import { refusal } from './errors';
import {
  blankSector,
  BLOCKS,
  DIRECTORY_BLOCK,
  DIRECTORY_SECTORS,
  placeOf,
  SECTOR_SIZE,
  SIZE_CODE,
} from './layout';

const SECTOR_ORDER = [1, 5, 2, 6, 3, 7, 4, 8];
const TRACK_LAYOUT: TrackLayout = { encoding: 'mfm', gap4a: 80, gap1: 50, gap3: 54 };

/** Leaves the diskette as FORMAT does, with an empty directory. */
export function formatDiskette(diskette: Diskette): void {
  if (diskette.writeProtected) throw refusal('protected');
  for (let block = 0; block < BLOCKS; block++) {
    const { cylinder, side } = placeOf(block);
    const sectors = SECTOR_ORDER.map((sector) => {
      const inDirectory = block === DIRECTORY_BLOCK && DIRECTORY_SECTORS.includes(sector);
      const data = inDirectory ? new Uint8Array(SECTOR_SIZE) : blankSector();
      return { cylinder, side, sector, sizeCode: SIZE_CODE, data };
    });
    diskette.setTrack(cylinder, side, encodeTrack(sectors, TRACK_LAYOUT));
  }
}
