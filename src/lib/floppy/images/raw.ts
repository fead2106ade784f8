// A raw image is the sectors' data and nothing else: by cylinder, then side, then sector number.
import { sectorSize } from '$lib/chips/recording/marks';
import { Diskette } from '../diskette';
import { type DecodedSector, decodeTrack, encodeTrack, type TrackLayout } from '../sectors';
import { ImageError } from './image-error';

// The file does not say its geometry. This is the 320 KB one, laid out as MINI-DOS formats it.
const CYLINDERS = 40;
const SIDES = 2;
const SIZE_CODE = 2;
const SECTOR_ORDER = [1, 5, 2, 6, 3, 7, 4, 8];
const LAYOUT: TrackLayout = { encoding: 'mfm', gap4a: 80, gap1: 50, gap3: 54 };

const SECTOR_SIZE = sectorSize(SIZE_CODE);
export const RAW_IMAGE_SIZE = CYLINDERS * SIDES * SECTOR_ORDER.length * SECTOR_SIZE;

const TRACKS = Array.from({ length: CYLINDERS * SIDES }, (_, index) => ({
  cylinder: Math.floor(index / SIDES),
  side: index % SIDES,
}));

export function readRawImage(bytes: Uint8Array, id: string): Diskette {
  if (bytes.length !== RAW_IMAGE_SIZE) {
    throw new ImageError({
      de: `Ein Rohabbild hat ${RAW_IMAGE_SIZE} Bytes, diese Datei aber ${bytes.length}.`,
      en: `A raw image has ${RAW_IMAGE_SIZE} bytes, but this file has ${bytes.length}.`,
    });
  }
  const diskette = new Diskette(id);
  for (const { cylinder, side } of TRACKS) {
    const sectors = SECTOR_ORDER.map((sector) => {
      const offset = offsetOf(cylinder, side, sector);
      const data = bytes.subarray(offset, offset + SECTOR_SIZE);
      return { cylinder, side, sector, sizeCode: SIZE_CODE, data };
    });
    diskette.setTrack(cylinder, side, encodeTrack(sectors, LAYOUT));
  }
  return diskette;
}

/** Refuses a diskette on which any of the image's sectors cannot be read. */
export function writeRawImage(diskette: Diskette): Uint8Array {
  const bytes = new Uint8Array(RAW_IMAGE_SIZE);
  for (const { cylinder, side } of TRACKS) {
    const place = `cylinder ${cylinder}, side ${side}`;
    const found = decodeTrack(diskette.track(cylinder, side));
    if (found.length === 0) throw refusal(`${place} is not formatted`);
    for (const sector of SECTOR_ORDER) {
      const match = found.find(
        (id) => id.idCrcGood && id.cylinder === cylinder && id.sector === sector,
      );
      bytes.set(dataOf(match, `sector ${sector} of ${place}`), offsetOf(cylinder, side, sector));
    }
  }
  return bytes;
}

function offsetOf(cylinder: number, side: number, sector: number): number {
  return ((cylinder * SIDES + side) * SECTOR_ORDER.length + sector - 1) * SECTOR_SIZE;
}

function dataOf(sector: DecodedSector | undefined, name: string): Uint8Array {
  if (!sector) throw refusal(`${name} is missing`);
  if (!sector.data) throw refusal(`${name} has no data field`);
  if (sector.data.length !== SECTOR_SIZE) {
    throw refusal(`${name} has ${sector.data.length} bytes instead of ${SECTOR_SIZE}`);
  }
  if (!sector.dataCrcGood) throw refusal(`${name} has a CRC error`);
  return sector.data;
}

function refusal(cause: string): ImageError {
  return new ImageError({
    de: 'Die Diskette passt nicht in ein Rohabbild.',
    en: `The diskette cannot be saved as a raw image: ${cause}.`,
  });
}
