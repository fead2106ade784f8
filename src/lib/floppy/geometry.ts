// The measures of a 5.25-inch diskette with 48 tracks to the inch, in millimetres.
// Not modelled: on a real one, the tracks of side 1 lie four pitches further in than those of side 0.
import { TURN } from './track';

export const JACKET_SIZE = 133;
export const DISC_RADIUS = 65;
export const HUB_HOLE_RADIUS = 14.3;
/** From the middle of the disc. */
export const INDEX_HOLE_DISTANCE = 25.4;
export const TRACK_PITCH = 25.4 / 48;
/** Those in use and the two that a head can reach beyond them. */
export const CYLINDERS = 42;
const OUTERMOST_RADIUS = 57.15;

export const radiusOf = (cylinder: number): number => OUTERMOST_RADIUS - cylinder * TRACK_PITCH;

/** The track nearest to a radius. */
export function cylinderAt(radius: number): number {
  const cylinder = Math.round((OUTERMOST_RADIUS - radius) / TRACK_PITCH);
  return Math.max(0, Math.min(CYLINDERS - 1, cylinder));
}

/** A length along a track, in the unit of its positions. */
export function alongTrack(cylinder: number, millimetres: number): number {
  return Math.round((millimetres / (2 * Math.PI * radiusOf(cylinder))) * TURN);
}

/** What a head for 48 and for 96 tracks to the inch writes, in micrometres. */
export const WIDE_TRACK = 300;
export const NARROW_TRACK = 155;

/** How a track lies on the diskette: as the head did that wrote on it last. */
export interface Lay {
  /** Micrometres inwards from where it belongs. */
  readonly offset: number;
  /** In minutes of arc. */
  readonly azimuth: number;
  readonly width: number;
  /** A narrow head has left the edges of an older, wide track standing. */
  readonly fringe: boolean;
}

export const TRUE_LAY: Lay = { offset: 0, azimuth: 0, width: WIDE_TRACK, fringe: false };

export function isTrue({ offset, azimuth, width }: Lay): boolean {
  return offset === 0 && azimuth === 0 && width === WIDE_TRACK;
}
