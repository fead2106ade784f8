// What things on the board are called, and where a caption finds room.
import { m } from '../i18n';
import { pointName } from '../point-name';
import { type Box, boxAround, centreOf, contains, overlaps } from './geometry';
import type { Pad, Socket } from './layout';

/** Words about a place on the board. */
export interface Caption {
  readonly text: string;
  readonly box: Box;
}

export function padName({ point, signal }: Pad): string {
  return signal && point !== `MP.${signal}` ? `${pointName(point)}, ${signal}` : pointName(point);
}

/** A screen reader would call the stroke before an active-low signal a slash, or drop it. */
export function spokenPadName(pad: Pad): string {
  return padName(pad).replace(/(?<=, )\/(.+)/, (_, signal) => m.active_low({ signal }));
}

export function socketName({ name, type }: Socket, fitted: boolean): string {
  return (fitted ? m.board_pull_named : m.board_fit_named)({ ic: name, type });
}

/** In pixels. The width is reckoned generously rather than measured. */
const TAG = { height: 22, perCharacter: 6.8, padding: 16, gap: 6 };

/** Puts each caption above or below its place, in the room and clear of the others. All in pixels. */
export function arrange(captions: readonly Caption[], room: Box): Caption[] {
  const placed: Caption[] = [];
  for (const { text, box } of captions.filter(({ box }) => overlaps(box, room))) {
    const width = Math.min(room.width, text.length * TAG.perCharacter + TAG.padding);
    const centre = centreOf(box);
    const x = Math.max(width / 2, Math.min(room.width - width / 2, centre.x));
    const nearest = (box.height + TAG.height) / 2 + TAG.gap;
    const further = nearest + TAG.height + 2;
    const choices = [-nearest, nearest, -further, further, 0]
      .map((offset) => boxAround({ x, y: centre.y + offset }, width, TAG.height))
      .filter((choice) => contains(room, choice));
    const isFree = (choice: Box): boolean =>
      ![...placed, ...captions].some((other) => overlaps(other.box, choice));
    const choice = choices.find(isFree) ?? choices.at(0);
    if (choice) placed.push({ text, box: choice });
  }
  return placed;
}
