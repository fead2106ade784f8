// What more than one of the formats cannot hold.
import type { Diskette } from '../diskette';
import { type DecodedSector, decodeTrack } from '../sectors';
import type { Finding, Findings, Place } from './findings';

const BAD_IDS: Finding = {
  de: 'Sektoren mit einem CRC-Fehler im ID-Feld entfallen',
  en: 'Sectors with a CRC error in the ID field are left out',
};
const NO_SECTORS: Finding = {
  de: 'Aufzeichnungen, die keine Sektoren bilden, entfallen',
  en: 'Recordings that form no sectors are left out',
};

const HALF_CYLINDERS: Finding = {
  de: 'Die ungeraden Spuren eines Laufwerks mit 96 tpi entfallen',
  en: 'The odd tracks of a 96 tpi drive are left out',
};
const PATTERNS: Finding = {
  de: 'Die Analogspuren der Justagediskette entfallen',
  en: 'The analogue tracks of the alignment diskette are left out',
};

/** Every format is written as a 48 tpi drive would read the diskette. */
export function noteUnreachable(diskette: Diskette, losses: Findings): void {
  const places = [...diskette.tracks()];
  if (places.some(({ cylinder }) => !Number.isInteger(cylinder))) losses.note(HALF_CYLINDERS);
  if (diskette.patterns?.length) losses.note(PATTERNS);
}

/** The sectors with a good ID, which are all that a format without flux can store. */
export function storableSectors(diskette: Diskette, at: Place, losses: Findings): DecodedSector[] {
  const track = diskette.track(at.cylinder, at.side);
  const found = decodeTrack(track);
  const good = found.filter(({ idCrcGood }) => idCrcGood);
  if (good.length < found.length) losses.note(BAD_IDS, at);
  if (track && found.length === 0) losses.note(NO_SECTORS, at);
  return good;
}
