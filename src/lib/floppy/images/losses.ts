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

/** The sectors with a good ID, which are all that a format without flux can store. */
export function storableSectors(diskette: Diskette, at: Place, losses: Findings): DecodedSector[] {
  const track = diskette.track(at.cylinder, at.side);
  const found = decodeTrack(track);
  const good = found.filter(({ idCrcGood }) => idCrcGood);
  if (good.length < found.length) losses.note(BAD_IDS, at);
  if (track && found.length === 0) losses.note(NO_SECTORS, at);
  return good;
}
