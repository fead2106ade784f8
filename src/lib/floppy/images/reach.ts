// Which of an image's tracks the drive can reach, and where it finds them.
import { Diskette, type Track } from '../diskette';
import { DOUBLE_SIDED_40_TRACKS } from '../drive-model';
import type { Sector } from '../sectors';
import type { Finding, Findings, Place } from './findings';
import { ImageError } from './image-error';

export const STANDARD_CYLINDERS = 40;
export const SIDES = 2;
const REACHABLE_CYLINDERS = DOUBLE_SIDED_40_TRACKS.innermostCylinder + 1;
/** No 40-track drive formats this far in. */
const FIRST_80_TRACK_CYLINDER = 48;
/** This many are enough to tell how the image was stepped. */
const SAMPLED_CYLINDERS = 10;

/** A track of an image. Both parts cost time, so they are made only when they are needed. */
export interface SourceTrack extends Place {
  sectors(): readonly Sector[];
  flux(): Track | null;
}

const DOUBLE_STEPPED: Finding = {
  de: 'Das Abbild stammt aus einem 80-Spur-Laufwerk; nur jeder zweite Zylinder wird verwendet',
  en: 'The image was made in an 80-track drive; only every second cylinder is used',
};
const OUT_OF_REACH: Finding = {
  de: `Spuren hinter Zylinder ${REACHABLE_CYLINDERS - 1} erreicht das Laufwerk nicht; sie entfallen`,
  en: `The drive cannot reach tracks beyond cylinder ${REACHABLE_CYLINDERS - 1}; they are left out`,
  drops: true,
};

export function tooDense(): ImageError {
  return new ImageError({
    de: 'Das Abbild stammt von einer HD- oder 8-Zoll-Diskette. Das Laufwerk liest höchstens 250 kbit/s.',
    en: 'The image is of a high-density or 8-inch diskette. The drive reads 250 kbit/s at most.',
  });
}

export function eightyTracks(): ImageError {
  return new ImageError({
    de: 'Das Abbild stammt von einer Diskette mit 80 Spuren. Das Laufwerk hat nur 40.',
    en: 'The image is of an 80-track diskette. The drive has only 40 tracks.',
  });
}

/** In the order of a raw image: by cylinder, then by side. */
export function placesOf(cylinders: number, sides: number): Place[] {
  return Array.from({ length: cylinders * sides }, (_, index) => ({
    cylinder: Math.floor(index / sides),
    side: index % sides,
  }));
}

/** The standard 40, or more if the diskette has tracks further in. */
export function cylindersOf(diskette: Diskette): number {
  const counts = [...diskette.tracks()].map(({ cylinder }) => Math.floor(cylinder) + 1);
  return Math.max(STANDARD_CYLINDERS, ...counts);
}

export function assemble(tracks: readonly SourceTrack[], id: string, warnings: Findings): Diskette {
  const step = isDoubleStepped(tracks) ? 2 : 1;
  if (step === 2) warnings.note(DOUBLE_STEPPED);
  const used = tracks.filter(({ cylinder }) => cylinder % step === 0);
  const isReached = ({ cylinder }: Place): boolean => cylinder / step < REACHABLE_CYLINDERS;

  for (const track of used) {
    if (isReached(track) || goodIds(track).length === 0) continue;
    if (track.cylinder / step >= FIRST_80_TRACK_CYLINDER) throw eightyTracks();
    warnings.note(OUT_OF_REACH, track);
  }
  const diskette = new Diskette(id);
  for (const track of used.filter(isReached)) {
    diskette.setTrack(track.cylinder / step, track.side, track.flux());
  }
  return diskette;
}

function goodIds(track: SourceTrack): Sector[] {
  return track.sectors().filter(({ idCrcGood = true }) => idCrcGood);
}

/** A 96 tpi drive finds the IDs of a 48 tpi diskette's cylinder n at its own cylinder 2n. */
function isDoubleStepped(tracks: readonly SourceTrack[]): boolean {
  if (tracks.every(({ cylinder }) => cylinder < REACHABLE_CYLINDERS)) return false;
  const votes = tracks
    .filter(({ cylinder, side }) => cylinder > 0 && cylinder % 2 === 0 && side === 0)
    .slice(0, SAMPLED_CYLINDERS)
    .flatMap((track) => goodIds(track).map(({ cylinder }) => cylinder * 2 === track.cylinder));
  return votes.filter(Boolean).length > votes.length / 2;
}
