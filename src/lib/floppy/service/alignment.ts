// The analogue alignment diskette. Its tracks are the manual's; their patterns are reconstructed.
import { MS, type Time, US } from '$lib/sim/time';
import { Diskette } from '../diskette';
import { NARROW_TRACK, WIDE_TRACK } from '../geometry';
import { TURN } from '../track';
import { AZIMUTH_TOLERANCE, azimuthShare, covered } from './pickup';

/** The share of the full level at each position of a turn. */
export type Envelope = (position: number) => number;
/** For a head that lies so many micrometres inside the track, and is tilted so many minutes. */
type Pattern = (distance: number, azimuth: number) => Envelope;

/** From the index of a true drive. */
export const INDEX_BURST = { start: 200 * US, length: 400 * US };
export const AZIMUTH_BURSTS = { start: 1 * MS, every: 1 * MS, length: 800 * US };
export const CARRIER_PERIOD: Time = 8 * US;

/** The cat's eye swings this far to each side of its track, in micrometres. */
const ECCENTRICITY = 150;
const LOBE_LEVEL = 1.4;
const AZIMUTH_LEVEL = 0.3;
/** So chosen that neighbouring bursts differ by 130 % when the head is tilted by 12'. */
const BURST_ANGLE = (Math.log(1.3) * AZIMUTH_TOLERANCE ** 2) / (4 * 12);

/** The first lobe after the index grows as the head moves inwards, the second outwards. */
export function lobesAt(distance: number): number[] {
  return [ECCENTRICITY, -ECCENTRICITY].map(
    (middle) => LOBE_LEVEL * Math.max(0, 1 - Math.abs(distance - middle) / (2 * ECCENTRICITY)),
  );
}

/** A, B, C and D. */
export function azimuthBurstsAt(azimuth: number): number[] {
  return [-1, 1, 1, -1].map((sign) => AZIMUTH_LEVEL * azimuthShare(azimuth - sign * BURST_ANGLE));
}

const catsEye: Pattern = (distance, azimuth) => {
  const lobes = lobesAt(distance).map((lobe) => lobe * azimuthShare(azimuth));
  return (position) =>
    lobes[position < TURN / 2 ? 0 : 1] * Math.abs(Math.sin((2 * Math.PI * position) / TURN));
};

const indexBurst: Pattern = (distance, azimuth) => {
  const share = covered(NARROW_TRACK, WIDE_TRACK, distance) * azimuthShare(azimuth);
  const { start, length } = INDEX_BURST;
  return (position) => (position >= start && position < start + length ? share : 0);
};

const azimuthBursts: Pattern = (distance, azimuth) => {
  const index = indexBurst(distance, azimuth);
  const share = covered(NARROW_TRACK, WIDE_TRACK, distance);
  const bursts = azimuthBurstsAt(azimuth);
  const { start, every, length } = AZIMUTH_BURSTS;
  return (position) => {
    if (position < start) return AZIMUTH_LEVEL * index(position);
    const within = (position - start) % every < length;
    return within ? share * (bursts[Math.floor((position - start) / every)] ?? 0) : 0;
  };
};

/** By 96 tpi track, alike on both sides. */
export const PATTERNS: Readonly<Record<number, Pattern>> = {
  2: indexBurst,
  32: catsEye,
  36: catsEye,
  68: azimuthBursts,
};

const PLACES = Object.keys(PATTERNS).flatMap((track) =>
  [0, 1].map((side) => ({ cylinder: Number(track) / 2, side })),
);

export const isSoundAlignment = ({ patterns }: Diskette): boolean =>
  patterns?.length === PLACES.length;

export function alignmentDiskette(id: string): Diskette {
  const diskette = new Diskette(id, 'ALIGNMENT 96 TPI');
  diskette.writeProtected = true;
  diskette.patterns = PLACES;
  return diskette;
}
