import type { Diskette } from '../../diskette';
import type { DecodedSector } from '../../sectors';
import type { Finding, Findings, Place } from '../findings';
import { storableSectors } from '../losses';
import { cylindersOf, placesOf, SIDES } from '../reach';
import { FILLER } from '../sector-image';
import {
  GEOMETRIES,
  type Geometry,
  MINI_DOS,
  offsetOf,
  SIZE_CODE,
  sizeOf,
  startsWithDirectory,
} from './geometry';

interface DecodedTrack extends Place {
  readonly sectors: readonly DecodedSector[];
}

const LOSS = {
  unformatted: {
    de: 'Unformatierte Spuren werden zu formatierten, gefüllt mit E5',
    en: 'Unformatted tracks become formatted ones, filled with E5',
  },
  missing: {
    de: 'Fehlende Sektoren und Datenfelder werden mit E5 gefüllt',
    en: 'Missing sectors and data fields are filled with E5',
  },
  fm: { de: 'Sektoren in FM entfallen', en: 'Sectors in FM are left out' },
  geometry: {
    de: 'Sektoren, deren Größe, Nummer oder Zylinder nicht ins Raster des Rohabbilds passt, entfallen',
    en: 'Sectors whose size, number or cylinder is outside the geometry of a raw image are left out',
  },
  repeated: {
    de: 'Von Sektoren mit gleicher Nummer bleibt nur einer',
    en: 'Of sectors with the same number only one is kept',
  },
  crcError: {
    de: 'Daten mit einem CRC-Fehler gelten danach als fehlerfrei',
    en: 'Data with a CRC error will pass for good',
  },
  deleted: {
    de: 'Löschmarken werden zu normalen Datenmarken',
    en: 'Deleted data marks become normal ones',
  },
  oddId: {
    de: 'ID-Felder, die einen anderen Zylinder oder die andere Seite nennen, werden berichtigt',
    en: 'ID fields that name another cylinder or side are corrected',
  },
} as const satisfies Record<string, Finding>;

export function writeRaw(diskette: Diskette, losses: Findings): Uint8Array {
  const tracks = placesOf(cylindersOf(diskette), SIDES).map((place) => ({
    ...place,
    sectors: storableSectors(diskette, place, losses),
  }));
  const geometry = geometryFor(tracks);
  const bytes = new Uint8Array(sizeOf(geometry)).fill(FILLER);
  for (const track of tracks) {
    noteLosses(track, geometry, losses);
    store(track, geometry, bytes);
  }
  return bytes;
}

/** That of MINI-DOS, unless the diskette clearly has one of the others. */
function geometryFor(tracks: readonly DecodedTrack[]): Geometry {
  const isComplete = (geometry: Geometry, track: DecodedTrack): boolean =>
    keptSectors(track, geometry).length === geometry.order.length;
  const suits = (geometry: Geometry): boolean =>
    tracks.filter((track) => isComplete(geometry, track)).length >
      (geometry.cylinders * geometry.sides) / 2 &&
    tracks.every(({ side, sectors }) => side < geometry.sides || sectors.length === 0);
  const geometry = GEOMETRIES.findLast(suits) ?? MINI_DOS;
  if (geometry.sides === SIDES) return geometry;

  // With a directory at its start, a single-sided image would be read as half a double-sided one.
  const start = new Uint8Array(sizeOf(geometry)).fill(FILLER);
  store(tracks[0], geometry, start);
  return startsWithDirectory(start) ? MINI_DOS : geometry;
}

function isInside({ cylinder, side }: Place, geometry: Geometry): boolean {
  return cylinder < geometry.cylinders && side < geometry.sides;
}

function fittingSectors(track: DecodedTrack, geometry: Geometry): DecodedSector[] {
  if (!isInside(track, geometry)) return [];
  return track.sectors.filter(
    ({ encoding, sizeCode, sector }) =>
      encoding === 'mfm' && sizeCode === SIZE_CODE && geometry.order.includes(sector),
  );
}

/** One of each number, and a good one if there is a choice. */
function keptSectors(track: DecodedTrack, geometry: Geometry): DecodedSector[] {
  const fitting = fittingSectors(track, geometry);
  return geometry.order.flatMap((number) => {
    const copies = fitting.filter(({ sector, data }) => sector === number && data);
    return copies.find(({ dataCrcGood }) => dataCrcGood) ?? copies.slice(0, 1);
  });
}

function store(track: DecodedTrack, geometry: Geometry, bytes: Uint8Array): void {
  for (const { sector, data } of keptSectors(track, geometry)) {
    if (data) bytes.set(data, offsetOf(geometry, track, sector));
  }
}

function noteLosses(track: DecodedTrack, geometry: Geometry, losses: Findings): void {
  const { sectors } = track;
  const mfm = sectors.filter(({ encoding }) => encoding === 'mfm');
  const fitting = fittingSectors(track, geometry);
  const kept = keptSectors(track, geometry);
  const isLacking = isInside(track, geometry) && kept.length < geometry.order.length;
  const found: [Finding, boolean][] = [
    [LOSS.unformatted, isLacking && sectors.length === 0],
    [LOSS.fm, mfm.length < sectors.length],
    [LOSS.geometry, fitting.length < mfm.length],
    [LOSS.missing, isLacking && sectors.length > 0],
    [LOSS.repeated, new Set(fitting.map(({ sector }) => sector)).size < fitting.length],
    [LOSS.crcError, kept.some(({ dataCrcGood }) => !dataCrcGood)],
    [LOSS.deleted, kept.some(({ deleted }) => deleted)],
    [LOSS.oddId, kept.some((id) => id.cylinder !== track.cylinder || id.side !== track.side)],
  ];
  for (const [loss, applies] of found) if (applies) losses.note(loss, track);
}
