// The DSK format of the Amstrad CPC emulators, plain and extended. It stores each sector with the
// status that a uPD765 gave on reading it.
import type { Sector } from '../sectors';
import { ByteReader, startsWith, wordAt } from './bytes';
import { type Finding, type Findings, nameOfPlace, type Place } from './findings';
import { damaged, impossible } from './image-error';
import { placesOf, SIDES } from './reach';
import { type Contents, SectorImage, storedSize, WEAK_BITS } from './sector-image';

const NAME = 'DSK';
const PLAIN = 'MV - CPC';
const EXTENDED = 'EXTENDED CPC DSK';
const TRACK_SIGNATURE = 'Track-Info';

/** Headers take whole pages, and the extended format counts a track's length in them. */
const PAGE = 256;
const DISK = { cylinders: 0x30, sides: 0x31, trackLength: 0x32, trackPages: 0x34 } as const;
const TRACK = { rate: 0x12, mode: 0x13, sizeCode: 0x14, count: 0x15, entries: 0x18 } as const;
const ENTRY = { length: 6, size: 8 } as const;
const HIGH_RATES = [2, 3];
const FM_MODE = 1;
/** The uPD765 takes any larger code for this one. */
const LARGEST_SIZE_CODE = 8;

const ST1 = { missingMark: 0x01, crcError: 0x20 } as const;
const ST2 = { missingDataMark: 0x01, dataCrcError: 0x20, deletedMark: 0x40 } as const;

const PARTIAL: Finding = {
  de: 'Sektoren, die das Abbild nur zum Teil enthält, werden aufgefüllt und haben einen CRC-Fehler',
  en: 'Sectors of which the image holds only a part are padded and have a CRC error',
};

export function isDsk(bytes: Uint8Array): boolean {
  return startsWith(bytes, PLAIN) || startsWith(bytes, EXTENDED);
}

export function readDsk(bytes: Uint8Array, id: string, warnings: Findings): Contents {
  const extended = startsWith(bytes, EXTENDED);
  const reader = new ByteReader(bytes, NAME);
  const header = reader.take(PAGE);
  const [cylinders, sides] = [header[DISK.cylinders], header[DISK.sides]];
  if (sides < 1 || sides > SIDES) {
    throw damaged(
      NAME,
      impossible({ de: 'Die Zahl der Seiten', en: 'the number of sides' }, sides),
    );
  }
  if (DISK.trackPages + cylinders * sides > PAGE) {
    const field = { de: 'Die Zahl der Zylinder', en: 'the number of cylinders' };
    throw damaged(NAME, impossible(field, cylinders));
  }
  const image = new SectorImage(NAME, warnings);
  for (const [index, place] of placesOf(cylinders, sides).entries()) {
    const length = extended
      ? header[DISK.trackPages + index] * PAGE
      : wordAt(header, DISK.trackLength);
    if (length > 0) readTrack(reader.take(length), place, extended, image);
  }
  return { diskette: image.toDiskette(id) };
}

function readTrack(block: Uint8Array, place: Place, extended: boolean, image: SectorImage): void {
  if (block.length < PAGE || !startsWith(block, TRACK_SIGNATURE)) {
    const { de, en } = nameOfPlace(place);
    throw damaged(NAME, { de: `Bei ${de} fehlt der Spurkopf`, en: `${en} has no track header` });
  }
  const count = block[TRACK.count];
  const entries = new ByteReader(block, NAME, TRACK.entries);
  const headerPages = Math.ceil((TRACK.entries + count * ENTRY.size) / PAGE);
  const data = new ByteReader(block, NAME, headerPages * PAGE);
  const sectors = Array.from({ length: count }, () => {
    const entry = entries.take(ENTRY.size);
    if (extended) return sectorOf(entry, data.take(wordAt(entry, ENTRY.length)), place, image);
    // In the plain format each sector has the room of the track's largest.
    const slot = data.take(sizeOf(block[TRACK.sizeCode]));
    const [, , , sizeCode] = entry;
    return sectorOf(entry, slot.subarray(0, sizeOf(sizeCode)), place, image);
  });
  const encoding = block[TRACK.mode] === FM_MODE ? 'fm' : 'mfm';
  image.add({ ...place, encoding, highRate: HIGH_RATES.includes(block[TRACK.rate]), sectors });
}

function sizeOf(sizeCode: number): number {
  return storedSize(Math.min(sizeCode, LARGEST_SIZE_CODE));
}

function sectorOf(entry: Uint8Array, stored: Uint8Array, place: Place, image: SectorImage): Sector {
  const [cylinder, side, sector, sizeCode, st1, st2] = entry;
  const dataCrcGood = !(st2 & ST2.dataCrcError);
  const idCrcGood = !(st1 & ST1.crcError) || !dataCrcGood;
  const id = { cylinder, side, sector, sizeCode, idCrcGood };
  const markIsMissing = st1 & ST1.missingMark || st2 & ST2.missingDataMark;
  if (markIsMissing || stored.length === 0) return { ...id, data: null };

  const size = sizeOf(sizeCode);
  const deleted = (st2 & ST2.deletedMark) !== 0;
  if (stored.length < size) {
    image.warnings.note(PARTIAL, place);
    const data = image.allocate(size);
    data.set(stored);
    return { ...id, data, deleted, dataCrcGood: false };
  }
  // Several copies are several readings. Anything else after the data is the gap.
  if (stored.length > size && stored.length % size === 0) image.warnings.note(WEAK_BITS, place);
  return { ...id, data: stored.subarray(0, size), deleted, dataCrcGood };
}
