import type { Diskette } from '../../diskette';
import type { DecodedSector } from '../../sectors';
import { bytesOfText, concatenate } from '../bytes';
import type { Finding, Findings, Place } from '../findings';
import { storableSectors } from '../losses';
import { cylindersOf, placesOf, SIDES } from '../reach';
import {
  DATA,
  END_OF_COMMENT,
  FLAG,
  HAS_CYLINDER_MAP,
  HAS_SIDE_MAP,
  MODES,
  NO_DATA,
  SIGNATURE,
} from './fields';

/** Readers expect a version and a date. A fixed one gives the same file for the same diskette. */
const FIRST_LINE = `${SIGNATURE}1.18: 01/01/1980 00:00:00\r\n`;
const RATE = 250;
const MOST_SECTORS = 255;
/** Sectors are read as the controller reads them, and it knows no larger ones. */
const LARGEST_SIZE_CODE = 3;

const MIXED_ENCODINGS: Finding = {
  de: 'Wo eine Spur FM und MFM mischt, bleiben nur die Sektoren der häufigeren Art',
  en: 'Where a track mixes FM and MFM, only the sectors of the commoner kind are kept',
};
const MIXED_SIZES: Finding = {
  de: 'Wo eine Spur Sektorgrößen mischt, bleiben nur die Sektoren der häufigsten Größe',
  en: 'Where a track mixes sector sizes, only the sectors of the commonest size are kept',
};
const TOO_MANY: Finding = {
  de: `Von einer Spur bleiben höchstens ${MOST_SECTORS} Sektoren`,
  en: `No more than ${MOST_SECTORS} sectors of a track are kept`,
};
const OVERSIZED: Finding = {
  de: 'Sektoren mit einem Längencode über 3 entfallen',
  en: 'Sectors with a size code above 3 are left out',
};

export function writeImd(diskette: Diskette, losses: Findings, comment: string): Uint8Array {
  const tracks = placesOf(cylindersOf(diskette), SIDES).flatMap((place) =>
    trackRecord(place, uniformSectors(diskette, place, losses)),
  );
  const text = bytesOfText(FIRST_LINE + comment).filter((byte) => byte !== END_OF_COMMENT);
  return concatenate([text, [END_OF_COMMENT], ...tracks]);
}

/** A record has one encoding and one size. Few programs read the extension for mixed sizes. */
function uniformSectors(diskette: Diskette, place: Place, losses: Findings): DecodedSector[] {
  let sectors = storableSectors(diskette, place, losses);
  const keep = (loss: Finding, kept: DecodedSector[]): void => {
    if (kept.length < sectors.length) losses.note(loss, place);
    sectors = kept;
  };
  keep(
    OVERSIZED,
    sectors.filter(({ sizeCode }) => sizeCode <= LARGEST_SIZE_CODE),
  );
  keep(MIXED_ENCODINGS, commonest(sectors, 'encoding'));
  keep(MIXED_SIZES, commonest(sectors, 'sizeCode'));
  keep(TOO_MANY, sectors.slice(0, MOST_SECTORS));
  return sectors;
}

function commonest(sectors: DecodedSector[], key: 'encoding' | 'sizeCode'): DecodedSector[] {
  return [...new Set(sectors.map((sector) => sector[key]))]
    .map((value) => sectors.filter((sector) => sector[key] === value))
    .reduce((best, group) => (group.length > best.length ? group : best), []);
}

/** An unformatted track has no record. */
function trackRecord({ cylinder, side }: Place, sectors: DecodedSector[]): ArrayLike<number>[] {
  if (sectors.length === 0) return [];
  const [{ encoding, sizeCode }] = sectors;
  const mode = MODES.findIndex((each) => each.encoding === encoding && each.rate === RATE);
  const mapOf = (key: keyof Place, usual: number): number[] =>
    sectors.some((sector) => sector[key] !== usual) ? sectors.map((sector) => sector[key]) : [];
  const cylinders = mapOf('cylinder', cylinder);
  const sides = mapOf('side', side);
  const maps = (cylinders.length ? HAS_CYLINDER_MAP : 0) | (sides.length ? HAS_SIDE_MAP : 0);
  return [
    [mode, cylinder, side | maps, sectors.length, sizeCode],
    sectors.map(({ sector }) => sector),
    cylinders,
    sides,
    ...sectors.flatMap(dataRecord),
  ];
}

function dataRecord({ data, deleted, dataCrcGood }: DecodedSector): ArrayLike<number>[] {
  if (!data) return [[NO_DATA]];
  const type = DATA + (deleted ? FLAG.deleted : 0) + (dataCrcGood ? 0 : FLAG.crcError);
  return data.every((byte) => byte === data[0]) ? [[type + FLAG.filled, data[0]]] : [[type], data];
}
