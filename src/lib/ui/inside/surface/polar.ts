// The disc is drawn in millimetres from its middle, with the index at the top, read clockwise.
import type { Stretch } from '$lib/floppy/format/survey-track';
import { TURN } from '$lib/floppy/track';

export function pointAt(radius: number, position: number): string {
  const radians = (2 * Math.PI * position) / TURN;
  return `${(radius * Math.sin(radians)).toFixed(2)} ${(-radius * Math.cos(radians)).toFixed(2)}`;
}

/** In two halves, since one arc cannot close a circle. */
export function arc(radius: number, [start, end]: Stretch): string {
  const to = (position: number): string =>
    `A${radius} ${radius} 0 0 1 ${pointAt(radius, position)}`;
  return `M${pointAt(radius, start)}${to((start + end) / 2)}${to(end)}`;
}

export function positionAt(x: number, y: number): number {
  return ((Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1) * TURN;
}
