// What a head and the track-00 sensor pick up at a place. Places are in micrometres inwards from
// the middle of track 0. The widths of the tracks are the usual ones; the curves are our own.
import { type Lay, TRACK_PITCH, WIDE_TRACK } from '../geometry';
import type { Adjustments } from './adjustments';

/** From one track to the next at 48 and at 96 tracks to the inch. */
export const WIDE_PITCH = 1000 * TRACK_PITCH;
export const NARROW_PITCH = WIDE_PITCH / 2;
export const LAST_NARROW_TRACK = 79;

/** Between the carriage on track 0 and its stop: half a track. */
const NOMINAL_PLAY = 130;
/** Volts from peak to peak between the differentiator's outputs. */
const LEVEL = { outermost: 1.3, innermost: 0.9 };
/** At this angle between gap and recording, in minutes of arc, the level is down to 1/e. */
export const AZIMUTH_TOLERANCE = 60;
const SENSOR = { dark: 0.15, swing: 4.25, middle: 1.307 * NARROW_PITCH, blur: NARROW_PITCH / 2 };

export const stopPlay = ({ radial, stop }: Adjustments): number => NOMINAL_PLAY + radial - stop;

/** Where the head is when the stepper stands on a 96 tpi track. The stop may be in its way. */
export function headPlace(track: number, { radial, stop }: Adjustments): number {
  return Math.max(track * NARROW_PITCH + radial, stop - NOMINAL_PLAY);
}

/** A vane on the carriage covers the light barrier over about four tracks. */
export function sensorVolts(track: number, adjustments: Adjustments): number {
  const beyond = headPlace(track, adjustments) - adjustments.sensor - SENSOR.middle;
  return SENSOR.dark + SENSOR.swing / (1 + Math.exp(beyond / SENSOR.blur));
}

/** Of a recording that fills the head's whole width. */
export function fullLevel(place: number, { dirt, wear }: Adjustments): number {
  const inwards = place / (LAST_NARROW_TRACK * NARROW_PITCH);
  const level = LEVEL.outermost + (LEVEL.innermost - LEVEL.outermost) * inwards;
  return level * (1 - dirt / 100) * (1 - wear / 100);
}

export const azimuthShare = (minutes: number): number =>
  Math.exp(-((minutes / AZIMUTH_TOLERANCE) ** 2));

/** The share of a band's width that another band covers, with their middles a distance apart. */
export function covered(width: number, otherWidth: number, distance: number): number {
  const common = Math.min(width, otherWidth, (width + otherWidth) / 2 - Math.abs(distance));
  return Math.max(0, common) / width;
}

/** The share of the full level that a track gives, less what an older one beside it disturbs. */
export function trackShare(headWidth: number, azimuth: number, lay: Lay, distance: number): number {
  const wanted = covered(headWidth, lay.width, distance);
  const unwanted = lay.fringe ? covered(headWidth, WIDE_TRACK, distance) - wanted : 0;
  return Math.max(0, wanted - unwanted) * azimuthShare(azimuth - lay.azimuth);
}
