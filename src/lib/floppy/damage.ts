// How far a magnet and a scratch reach. The sizes are chosen, not measured.
// Not modelled: the weak fringe of a wiped patch, and the noise that a drive reads where no flux is.
import { alongTrack, CYLINDERS, TRACK_PITCH } from './geometry';
import { overwrite, type Track, TURN } from './track';

/** A place on a diskette. The position is measured from the index, as a track's are. */
export interface Spot {
  readonly cylinder: number;
  readonly side: number;
  readonly position: number;
}

/** A piece of one track. */
export interface Patch {
  readonly cylinder: number;
  readonly side: number;
  readonly start: number;
  readonly length: number;
}

/** In millimetres. */
const MAGNET_RADIUS = 3;
export const SCRATCH_WIDTH = 0.8;
/** A scratch runs across this many tracks on either side of its middle. */
export const SCRATCH_REACH = 2;

/** A round patch on both sides: the field goes straight through the disc. */
export function underMagnet(spot: Spot): Patch[] {
  const reach = Math.floor(MAGNET_RADIUS / TRACK_PITCH);
  const chord = (distance: number): number => 2 * Math.sqrt(MAGNET_RADIUS ** 2 - distance ** 2);
  return [0, 1].flatMap((side) => patchesAround({ ...spot, side }, reach, chord));
}

export function underScratch(spot: Spot): Patch[] {
  return patchesAround(spot, SCRATCH_REACH, () => SCRATCH_WIDTH);
}

export function erase(track: Track | null, { start, length }: Patch): Track | null {
  return track && overwrite(track, start, length, []);
}

function patchesAround(spot: Spot, reach: number, widthAt: (distance: number) => number): Patch[] {
  const patches: Patch[] = [];
  const last = Math.min(CYLINDERS - 1, spot.cylinder + reach);
  for (let cylinder = Math.max(0, spot.cylinder - reach); cylinder <= last; cylinder++) {
    const length = alongTrack(cylinder, widthAt((cylinder - spot.cylinder) * TRACK_PITCH));
    const start = (spot.position - Math.floor(length / 2) + TURN) % TURN;
    patches.push({ cylinder, side: spot.side, start, length });
  }
  return patches;
}
