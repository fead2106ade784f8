// Which recording a head meets where it stands, and what its writing does to those around it.
import type { Diskette } from '../diskette';
import { type Lay, WIDE_TRACK } from '../geometry';
import type { Adjustments } from '../service/adjustments';
import { covered, fullLevel, headPlace, trackShare, WIDE_PITCH } from '../service/pickup';
import { overwrite } from '../track';

export interface HeadPosition {
  /** The stepper's, counted at 96 tpi. */
  readonly track: number;
  readonly side: number;
  readonly width: number;
  readonly adjustments: Adjustments;
}

export interface Contact {
  /** The diskette's. */
  readonly cylinder: number;
  /** In volts, as `fullLevel`. */
  readonly level: number;
}

/** As far as two drives can be out of alignment with each other, in cylinders of the diskette. */
const NEIGHBOURHOOD = [0, -0.5, 0.5, -1, 1, -1.5, 1.5, -2, 2];
/** A recording is lost when a head has written over this share of its width. */
const FATAL_SHARE = 0.5;

function* recordingsNear(
  diskette: Diskette,
  { track, side, adjustments }: HeadPosition,
): Iterable<{ cylinder: number; lay: Lay; distance: number }> {
  for (const away of NEIGHBOURHOOD) {
    const cylinder = track / 2 + away;
    if (cylinder < 0 || !diskette.track(cylinder, side)) continue;
    const lay = diskette.lay(cylinder, side);
    const distance = headPlace(track, adjustments) - cylinder * WIDE_PITCH - lay.offset;
    yield { cylinder, lay, distance };
  }
}

/** The recording that comes through strongest. */
export function contactOf(diskette: Diskette, head: HeadPosition): Contact {
  const { track, width, adjustments } = head;
  const full = fullLevel(headPlace(track, adjustments), adjustments);
  let contact: Contact = { cylinder: track / 2, level: 0 };
  for (const { cylinder, lay, distance } of recordingsNear(diskette, head)) {
    const level = full * trackShare(width, adjustments.azimuth, lay, distance);
    if (level > contact.level) contact = { cylinder, level };
  }
  return contact;
}

/** Writes a stretch, as `overwrite` does. The whole track then lies where this head is. */
export function writeStretch(
  diskette: Diskette,
  head: HeadPosition,
  start: number,
  length: number,
  offsets: readonly number[],
): void {
  const { track, side, width, adjustments } = head;
  const own = track / 2;
  const followed = contactOf(diskette, head).cylinder;
  let old = followed === own ? diskette.track(own, side) : null;
  let fringe = false;
  for (const { cylinder, lay, distance } of [...recordingsNear(diskette, head)]) {
    const hit = Math.max(covered(lay.width, width, distance), covered(width, lay.width, distance));
    if (hit < FATAL_SHARE) continue;
    fringe ||= width < WIDE_TRACK && (lay.width > width || lay.fringe);
    if (cylinder === own) continue;
    const flux = diskette.track(cylinder, side);
    if (cylinder === followed) old = flux;
    const rest = cylinder === followed ? null : overwrite(flux, start, length, []);
    diskette.setTrack(cylinder, side, rest, lay);
  }
  const offset = Math.round(headPlace(track, adjustments) - own * WIDE_PITCH) || 0;
  const lay = { offset, azimuth: adjustments.azimuth, width, fringe };
  diskette.setTrack(own, side, overwrite(old, start, length, offsets), lay);
}
