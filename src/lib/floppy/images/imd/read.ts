import type { Sector } from '../../sectors';
import { ByteReader, textOfBytes } from '../bytes';
import type { Findings } from '../findings';
import { damaged, impossible } from '../image-error';
import { SIDES } from '../reach';
import { type Contents, SectorImage, storedSize, type TrackRecord } from '../sector-image';
import {
  DATA,
  END_OF_COMMENT,
  FLAG,
  HAS_CYLINDER_MAP,
  HAS_SIDE_MAP,
  MODES,
  NO_DATA,
} from './fields';

const NAME = 'IMD';
const HIGH_RATE = 500;
const LAST_TYPE = DATA + FLAG.filled + FLAG.deleted + FLAG.crcError;
const SIZES = [0, 1, 2, 3, 4, 5, 6].map(storedSize);
/** In place of the size code: a list of sizes follows. */
const MIXED_SIZES = 0xff;
const LONGEST_COMMENT = 0x10000;

export function readImd(bytes: Uint8Array, id: string, warnings: Findings): Contents {
  const end = bytes.subarray(0, LONGEST_COMMENT).indexOf(END_OF_COMMENT);
  if (end < 0) {
    throw damaged(NAME, { de: 'Sein Kommentar hat kein Ende', en: 'its comment has no end' });
  }
  const reader = new ByteReader(bytes, NAME, end + 1);
  const image = new SectorImage(NAME, warnings);
  // CP/M and XMODEM pad a file with Ctrl-Z, which is no mode.
  const padding = bytes.length - 1 - bytes.findLastIndex((byte) => byte !== END_OF_COMMENT);
  while (reader.remaining > padding) image.add(readTrack(reader, image));
  const comment = textOfBytes(bytes.subarray(0, end)).replace(/^.*\r?\n?/, '');
  return { diskette: image.toDiskette(id), comment };
}

function readTrack(reader: ByteReader, image: SectorImage): TrackRecord {
  const [mode, cylinder, sideAndMaps, count, sizeCode] = reader.take(5);
  const side = sideAndMaps & ~(HAS_CYLINDER_MAP | HAS_SIDE_MAP);
  if (mode >= MODES.length) {
    throw damaged(NAME, impossible({ de: 'Der Modus einer Spur', en: "a track's mode" }, mode));
  }
  if (side >= SIDES) {
    throw damaged(NAME, impossible({ de: 'Die Seite einer Spur', en: "a track's side" }, side));
  }
  const numbers = reader.take(count);
  const cylinders = sideAndMaps & HAS_CYLINDER_MAP ? reader.take(count) : null;
  const sides = sideAndMaps & HAS_SIDE_MAP ? reader.take(count) : null;
  const sizeCodes = Array.from(numbers, () => readSizeCode(reader, sizeCode));
  const sectors = Array.from(numbers, (sector, index) => ({
    cylinder: cylinders?.[index] ?? cylinder,
    side: sides?.[index] ?? side,
    sector,
    sizeCode: sizeCodes[index],
    ...readData(reader, image, SIZES[sizeCodes[index]]),
  }));
  const { encoding, rate } = MODES[mode];
  return { cylinder, side, encoding, highRate: rate === HIGH_RATE, sectors };
}

function readSizeCode(reader: ByteReader, ofTrack: number): number {
  const stated = ofTrack === MIXED_SIZES ? reader.word() : ofTrack;
  const sizeCode = ofTrack === MIXED_SIZES ? SIZES.indexOf(stated) : stated;
  if (sizeCode in SIZES) return sizeCode;
  throw damaged(NAME, impossible({ de: 'Die Größe eines Sektors', en: "a sector's size" }, stated));
}

function readData(
  reader: ByteReader,
  image: SectorImage,
  size: number,
): Pick<Sector, 'data' | 'deleted' | 'dataCrcGood'> {
  const type = reader.byte();
  if (type === NO_DATA) return { data: null };
  if (type > LAST_TYPE) {
    throw damaged(NAME, impossible({ de: 'Der Typ eines Sektors', en: "a sector's type" }, type));
  }
  const flags = type - DATA;
  return {
    data: flags & FLAG.filled ? image.allocate(size, reader.byte()) : reader.take(size),
    deleted: (flags & FLAG.deleted) !== 0,
    dataCrcGood: (flags & FLAG.crcError) === 0,
  };
}
