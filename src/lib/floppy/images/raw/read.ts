import { Diskette } from '../../diskette';
import type { Findings } from '../findings';
import { foreignSize } from '../foreign';
import { ImageError } from '../image-error';
import { layOut } from '../lay-out';
import { placesOf } from '../reach';
import { type Contents, FILLER } from '../sector-image';
import {
  GEOMETRIES,
  type Geometry,
  MINI_DOS,
  offsetOf,
  SECTOR_SIZE,
  SIZE_CODE,
  sizeOf,
  startsWithDirectory,
} from './geometry';

const FULL_SIZE = sizeOf(MINI_DOS);
/** Up to this size a file may just as well be a program or a ROM dump. */
const ADDRESS_SPACE = 0x10000;
/** Copying programs often read a cylinder or two more than there should be. */
const OVERREAD = [41, 42].map((cylinders) => ({ ...MINI_DOS, cylinders }));

export function readRaw(bytes: Uint8Array, id: string, warnings: Findings): Contents {
  const geometry = geometryOf(bytes);
  const padded = new Uint8Array(sizeOf(geometry)).fill(FILLER);
  padded.set(bytes);
  if (bytes.length < padded.length) {
    warnings.note({
      de: `Das Rohabbild hat nur ${bytes.length} von ${FULL_SIZE} Bytes; der Rest wird mit E5 aufgefüllt`,
      en: `The raw image is short, ${bytes.length} of ${FULL_SIZE} bytes; the rest is padded with E5`,
    });
  } else if (geometry !== MINI_DOS) {
    const { cylinders, sides, order } = geometry;
    warnings.note({
      de: `Nach seiner Größe gilt das Rohabbild als ${sides === 1 ? 'einseitig' : 'zweiseitig'} mit ${cylinders} Zylindern und ${order.length} Sektoren je Spur`,
      en: `Going by its size, the raw image is taken as ${sides === 1 ? 'single' : 'double'}-sided with ${cylinders} cylinders and ${order.length} sectors a track`,
    });
  }

  const diskette = new Diskette(id);
  for (const place of placesOf(geometry.cylinders, geometry.sides)) {
    const sectors = geometry.order.map((sector) => {
      const offset = offsetOf(geometry, place, sector);
      const data = padded.subarray(offset, offset + SECTOR_SIZE);
      return { ...place, sector, sizeCode: SIZE_CODE, data };
    });
    diskette.setTrack(place.cylinder, place.side, layOut([{ encoding: 'mfm', sectors }]));
  }
  return { diskette };
}

function geometryOf(bytes: Uint8Array): Geometry {
  const { length } = bytes;
  if (length < FULL_SIZE && startsWithDirectory(bytes)) return MINI_DOS;
  const exact = [...GEOMETRIES, ...OVERREAD].find((geometry) => sizeOf(geometry) === length);
  if (exact) return exact;
  const foreign = foreignSize(length);
  if (foreign) throw foreign;
  if (length > ADDRESS_SPACE && length < FULL_SIZE && length % SECTOR_SIZE === 0) return MINI_DOS;

  const cause =
    length > FULL_SIZE
      ? { de: 'ist sie zu groß', en: 'it is too large' }
      : { de: 'fehlt ihr das Verzeichnis von MINI-DOS', en: 'it lacks the MINI-DOS directory' };
  throw new ImageError({
    de: `Die Datei ist kein Abbild im Format IMD, DSK, TD0 oder HFE. Sie hat ${length} statt ${FULL_SIZE} Bytes, und für ein Rohabbild ${cause.de}.`,
    en: `The file is not an IMD, DSK, TD0 or HFE image. It has ${length} bytes instead of ${FULL_SIZE}, and for a raw image ${cause.en}.`,
  });
}
