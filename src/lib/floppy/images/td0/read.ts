// TeleDisk: a header, and then, perhaps compressed, a comment and the tracks.
import type { Remark } from '../../remark';
import type { Sector } from '../../sectors';
import { ByteReader, concatenate, sameBytes, startsWith, textOfBytes, wordAt } from '../bytes';
import { type Finding, type Findings, nameOfPlace, type Place } from '../findings';
import { damaged, type ImageError } from '../image-error';
import { type Contents, SectorImage, storedSize } from '../sector-image';
import { teleDiskCrc } from './crc';
import { unpackLzhuf } from './lzhuf';
import { unpackLzw } from './lzw';
import { unpackSector } from './sector-data';

const NAME = 'TD0';
/** The third byte counts the files of a set, from 0. */
const NORMAL = 'TD\0';
const COMPRESSED = 'td\0';

const HEADER = { version: 4, density: 5, stepping: 7, crc: 10, size: 12 } as const;
const FIRST_LZHUF_VERSION = 20;
/** In the density: 500 kbit/s or 1 Mbit/s. */
const HIGH_RATES = 0x06;
/** In the density for the whole diskette, in a track's side for that track. */
const FM = 0x80;
/** In the stepping. */
const HAS_COMMENT = 0x80;
/** A comment's length, date and time. */
const COMMENT_HEADER_SIZE = 8;
const END_OF_TRACKS = 0xff;
const LARGEST_SIZE_CODE = 7;
const FLAG = { crcError: 0x02, deleted: 0x04, skipped: 0x10, noData: 0x20, noId: 0x40 } as const;

const SKIPPED: Finding = {
  de: 'Sektoren, die TeleDisk als unbenutzt ausgelassen hat, werden mit E5 gefüllt',
  en: 'Sectors that TeleDisk skipped as unused are filled with E5',
};
const NO_ID: Finding = {
  de: 'Datenfelder ohne ID-Feld entfallen',
  en: 'Data fields without an ID field are left out',
  drops: true,
};

export function isTd0(bytes: Uint8Array): boolean {
  return startsWith(bytes, NORMAL) || startsWith(bytes, COMPRESSED);
}

export function readTd0(bytes: Uint8Array, id: string, warnings: Findings): Contents {
  const header = new ByteReader(bytes, NAME).take(HEADER.size);
  if (teleDiskCrc(header.subarray(0, HEADER.crc)) !== wordAt(header, HEADER.crc)) {
    throw wrongChecksum({ de: 'den Dateikopf', en: 'the header' });
  }
  const reader = new ByteReader(unpack(header, bytes.subarray(HEADER.size)), NAME);
  const comment = header[HEADER.stepping] & HAS_COMMENT ? readComment(reader) : '';
  const density = header[HEADER.density];
  const image = new SectorImage(NAME, warnings);
  for (let count = reader.byte(); count !== END_OF_TRACKS; count = reader.byte()) {
    const [cylinder, sideAndFm, crc] = reader.take(3);
    if (teleDiskCrc(Uint8Array.of(count, cylinder, sideAndFm)) % 256 !== crc) {
      throw wrongChecksum({ de: 'einen Spurkopf', en: 'a track header' });
    }
    const place = { cylinder, side: sideAndFm & 1 };
    const sectors = Array.from({ length: count }, () => readSector(reader, place, image));
    image.add({
      ...place,
      encoding: (density | sideAndFm) & FM ? 'fm' : 'mfm',
      highRate: (density & HIGH_RATES) !== 0,
      sectors: withoutRepeats(sectors.filter((sector) => sector !== null)),
    });
  }
  return { diskette: image.toDiskette(id), comment };
}

function wrongChecksum({ de, en }: Remark): ImageError {
  return damaged(NAME, {
    de: `Die Prüfsumme für ${de} stimmt nicht`,
    en: `the checksum for ${en} is wrong`,
  });
}

function unpack(header: Uint8Array, body: Uint8Array): Uint8Array {
  if (startsWith(header, NORMAL)) return body;
  return header[HEADER.version] < FIRST_LZHUF_VERSION ? unpackLzw(body) : unpackLzhuf(body);
}

function readComment(reader: ByteReader): string {
  const crc = reader.word();
  const header = reader.take(COMMENT_HEADER_SIZE);
  const text = reader.take(wordAt(header, 0));
  if (teleDiskCrc(concatenate([header, text])) !== crc) {
    throw wrongChecksum({ de: 'den Kommentar', en: 'the comment' });
  }
  return textOfBytes(text).replaceAll('\0', '\r\n').trimEnd();
}

function readSector(reader: ByteReader, place: Place, image: SectorImage): Sector | null {
  const [cylinder, side, sector, sizeCode, flags, crc] = reader.take(6);
  const hasData = !(flags & FLAG.noData) && sizeCode <= LARGEST_SIZE_CODE;
  const data = hasData ? image.allocate(storedSize(sizeCode)) : null;
  if (flags & FLAG.skipped) image.warnings.note(SKIPPED, place);
  else if (data) {
    const isWhole = unpackSector(reader.take(reader.word()), data);
    if (!isWhole || teleDiskCrc(data) % 256 !== crc) {
      const { de, en } = nameOfPlace(place);
      throw wrongChecksum({ de: `Sektor ${sector} auf ${de}`, en: `sector ${sector} of ${en}` });
    }
  }
  if (flags & FLAG.noId) {
    image.warnings.note(NO_ID, place);
    return null;
  }
  const deleted = (flags & FLAG.deleted) !== 0;
  return { cylinder, side, sector, sizeCode, data, deleted, dataCrcGood: !(flags & FLAG.crcError) };
}

/** On a poor track TeleDisk misses where the turn ends, and stores sectors again. */
function withoutRepeats(sectors: readonly Sector[]): Sector[] {
  const seen = new Map<string, Sector>();
  return sectors.filter((sector) => {
    const { data, ...id } = sector;
    const key = Object.values(id).join();
    const earlier = seen.get(key);
    if (!earlier) seen.set(key, sector);
    return !earlier || !sameBytes(earlier.data, data);
  });
}
