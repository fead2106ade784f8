// Everything on the board that the keyboard can go to, and how it is found.
import { nearestTowards, type Vector } from './geometry';
import { FOOTPRINTS, JUMPERS, PADS, SOCKETS, SWITCHES } from './layout';

export interface Place extends Vector {
  /** A point, or the name of a socket, a switch or a jumper. */
  readonly name: string;
}

export const PLACES: readonly Place[] = [
  // In line with a middle pin, or the arrows would pass it by on their way across.
  ...SOCKETS.map(({ name, y, pads }) => ({ name, x: pads[Math.floor(pads.length / 4)].x, y })),
  ...SWITCHES,
  ...JUMPERS,
  ...PADS.map(({ point, x, y }) => ({ name: point, x, y })),
];

const ARROWS: Readonly<Partial<Record<string, Vector>>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAGE_STEPS: Readonly<Partial<Record<string, number>>> = { PageDown: 1, PageUp: -1 };

/** A part that is no place itself is entered at its first pin. */
function entranceOf(part: string): Place | undefined {
  return PLACES.find(({ name }) => name === part || name.startsWith(`${part}.`));
}

/** Where a key leads: an arrow to the neighbour, Page Up and Down to the next part. */
export function placeAfter(from: Place, key: string): Place | undefined {
  const [direction, step] = [ARROWS[key], PAGE_STEPS[key]];
  if (direction) return nearestTowards(from, direction, PLACES) ?? from;
  if (!step) return undefined;
  const index = FOOTPRINTS.findIndex(({ name }) => `${from.name}.`.startsWith(`${name}.`));
  return entranceOf(FOOTPRINTS.at((index + step) % FOOTPRINTS.length)!.name);
}

/** Letters and numbers apart, in capitals: `IC2 pin 6`, `ic2.6` and `IC 2,6` are all `IC 2 6`. */
function spelling(text: string): string {
  const words = text.toUpperCase().match(/MP|PIN|[A-Z]+|\d+/g) ?? [];
  return words
    .filter((word) => word !== 'PIN')
    .join(' ')
    .replace(/^(?=\d)/, 'IC ')
    .replace(/^KABEL/, 'CABLE');
}

/** The place that a learner means by `2.6`, `IC4`, `MP E`, `sa5`, `R3` or `cable 10`. */
export function placeNamed(text: string): Place | undefined {
  const wanted = spelling(text);
  const isWanted = ({ name }: Place): boolean => spelling(name) === wanted;
  const part = FOOTPRINTS.find(isWanted);
  return PLACES.find(isWanted) ?? (part && entranceOf(part.name));
}
