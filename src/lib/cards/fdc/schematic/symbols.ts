// Puts symbols on the sheet and works out where their pins are.
import type { IcName } from '../names';
import type { IcPin, IcSymbol, Mark, Plug, TwoPole, TwoPoleKind } from './drawing';
import { type Direction, isHorizontal, moved, OPPOSITE, type Position } from './geometry';

/** From one pin of a box to the next. */
export const PITCH = 16;
export const PIN_LENGTH = 16;
/** From the centre of a two-pole to each of its pins. */
export const TWO_POLE_REACH = 18;

const GATE_WIDTH = 24;
/** The room above a box's first row, with and without a qualifier in it. */
const HEADER = 26;
const MARGIN = 12;
const CLOCK_NAMES = ['C1', 'CLK', 'REFCLK'];

interface GateStyle {
  readonly qualifier: string;
  readonly negated: boolean;
  readonly marks: readonly Mark[];
}

export const GATES = {
  nand: { qualifier: '&', negated: true, marks: [] },
  or: { qualifier: '≥1', negated: false, marks: [] },
  inverter: { qualifier: '1', negated: true, marks: [] },
  schmitt: { qualifier: '', negated: true, marks: ['schmitt'] },
  driver: { qualifier: '', negated: true, marks: ['driver', 'open-collector'] },
} as const satisfies Record<string, GateStyle>;

function icPin(point: string, edge: Position, side: Direction, name = ''): IcPin {
  const at = moved(edge, side, PIN_LENGTH);
  return { point, at, side, name, negated: name[0] === '/', clock: CLOCK_NAMES.includes(name) };
}

/** A gate by its centre. `numbers` are its inputs from the top, then its output. */
export function gate(
  style: keyof typeof GATES,
  part: IcName,
  numbers: readonly number[],
  [x, y]: Position,
): IcSymbol {
  const { qualifier, negated, marks } = GATES[style];
  const inputs = numbers.slice(0, -1);
  const height = GATE_WIDTH + (inputs.length - 1) * PITCH;
  const left = x - GATE_WIDTH / 2;
  const firstRow = y - ((inputs.length - 1) * PITCH) / 2;
  const pins = [
    ...inputs.map((pin, row) => icPin(`${part}.${pin}`, [left, firstRow + row * PITCH], 'left')),
    { ...icPin(`${part}.${numbers.at(-1)}`, [left + GATE_WIDTH, y], 'right'), negated },
  ];
  const corner = [left, y - height / 2] as const;
  return { kind: 'ic', part, corner, width: GATE_WIDTH, height, qualifier, marks, pins };
}

/** Pins as number and name, `'6 G1'`, by the y at which they stand; on top, by the x. */
type PinRow = Readonly<Record<number, string>>;

/** Pins one pitch apart. */
export function rows(first: number, ...pins: readonly string[]): PinRow {
  return Object.fromEntries(pins.map((pin, row) => [first + row * PITCH, pin]));
}

interface BoxPlan {
  readonly x: number;
  readonly width: number;
  readonly qualifier?: string;
  readonly marks?: readonly Mark[];
  readonly left?: PinRow;
  readonly right?: PinRow;
  readonly top?: PinRow;
}

/** A box that is as high as its pins need. */
export function box(part: IcName, plan: BoxPlan): IcSymbol {
  const { x, width, qualifier = '', marks = [], left = {}, right = {}, top = {} } = plan;
  const ys = Object.keys({ ...left, ...right }).map(Number);
  const y = Math.min(...ys) - (qualifier || marks.length > 0 ? HEADER : MARGIN);
  const along = (row: PinRow, side: Direction, edge: (place: number) => Position): IcPin[] =>
    Object.entries(row).map(([place, text]) => {
      const [number, ...name] = text.split(' ');
      return icPin(`${part}.${number}`, edge(Number(place)), side, name.join(' '));
    });
  const pins = [
    ...along(left, 'left', (place) => [x, place]),
    ...along(top, 'up', (place) => [place, y]),
    ...along(right, 'right', (place) => [x + width, place]),
  ];
  const height = Math.max(...ys) + MARGIN - y;
  return { kind: 'ic', part, corner: [x, y], width, height, qualifier, marks, pins };
}

/** A two-pole by its centre. A diode's first pin is its anode, an electrolytic's its plus. */
export function twoPole(
  kind: TwoPoleKind,
  part: string,
  centre: Position,
  direction: Direction,
  labelSide: Direction | null = isHorizontal(direction) ? 'up' : 'right',
): TwoPole {
  const pins = [OPPOSITE[direction], direction].map((side, index) => ({
    point: `${part}.${index + 1}`,
    at: moved(centre, side, TWO_POLE_REACH),
    side,
  }));
  return { kind, part, centre, direction, labelSide, pins };
}

/** An upright resistor whose lower end is at `foot`. */
export function pullUp(part: string, foot: Position, labelSide?: Direction | null): TwoPole {
  return twoPole('resistor', part, moved(foot, 'up', TWO_POLE_REACH), 'up', labelSide);
}

export function inDrive(symbol: TwoPole, closed = false): TwoPole {
  return { ...symbol, inDrive: { closed } };
}

export function plug(pin: number, at: Position): Plug {
  return { kind: 'plug', pins: [{ point: `cable.${pin}`, at, side: 'right' }] };
}
