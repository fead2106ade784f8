// The card's placement worked out into outlines and points, in mm. Packages are larger than life,
// so that a pin is easy to hit.
import { BUS_CONTACTS } from '$lib/cards/backplane/signals';
import * as names from '$lib/cards/fdc/names';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { FDC_PINOUTS } from '$lib/cards/fdc/pinouts.precomputed';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import * as placement from '$lib/cards/fdc/placement';
import type { ChipType } from '$lib/sim/chip';
import { type Box, boxAround, union, type Vector } from './geometry';

/** A place that a tool can be put on. */
export interface Pad extends Vector {
  readonly point: string;
  /** The name of the pin or its signal, where it has one. */
  readonly signal?: string;
  /** Where a tap counts for it. */
  readonly reach: Box;
  /** The side with room for a clip, in degrees clockwise from the top. */
  readonly freeSide: number;
}

/** As much of a pad as a clip needs. */
export type Perch = Pick<Pad, 'point' | 'x' | 'y' | 'freeSide'>;

export interface Footprint<Name extends string = string> extends Vector {
  readonly name: Name;
  readonly outline: Box;
  readonly pads: readonly Pad[];
}

export interface Socket extends Footprint<names.IcName> {
  readonly type: string;
  readonly body: Box;
}

export type PassiveKind = 'resistor' | 'tantalum' | 'ceramic' | 'diode' | 'crystal';

export interface Passive extends Footprint {
  readonly kind: PassiveKind;
  readonly ohms?: number;
  readonly farads?: number;
}

const [UP, RIGHT, DOWN, LEFT] = [0, 90, 180, 270];
const ROW_HEIGHT = 15.6;
const vector = ([x, y]: placement.Position): Vector => ({ x, y });

export const BOARD: Box = { x: 0, y: 0, ...placement.BOARD_SIZE };

const PIN_PITCH = 3.2;
/** From the body outwards: the pin, then its number. */
const PIN_REACH = 4.7;
const PIN_OFFSET = 1;
const BODY_HEIGHT = { narrow: 6.2, wide: 10.2 };
const FEWEST_PINS_OF_WIDE = 24;

function socket(name: names.IcName): Socket {
  const { name: type, pinout } = FDC_PINOUTS[name];
  const centre = vector(placement.IC_POSITIONS[name]);
  const perRow = pinout.length / 2;
  const height = BODY_HEIGHT[pinout.length < FEWEST_PINS_OF_WIDE ? 'narrow' : 'wide'];
  const body = boxAround(centre, perRow * PIN_PITCH, height);
  const pads = pinout.map((signal, index): Pad => {
    const lower = index < perRow;
    const x = body.x + PIN_PITCH * (0.5 + (lower ? index : pinout.length - 1 - index));
    const outside = (by: number): number => centre.y + (lower ? 1 : -1) * (height / 2 + by);
    const reach = boxAround({ x, y: outside(PIN_REACH / 2) }, PIN_PITCH, PIN_REACH);
    const point = `${name}.${index + 1}`;
    return { point, signal, x, y: outside(PIN_OFFSET), reach, freeSide: lower ? DOWN : UP };
  });
  return { name, type, ...centre, body, pads, outline: union(pads.map((pad) => pad.reach)) };
}

export const SOCKETS: readonly Socket[] = names.IC_NAMES.map(socket);

/** From the middle of a two-lead part to each solder joint. */
export const LEAD_LENGTH = 5;
/** A two-lead part sits this much below its position, to leave room for its name. */
export const NAME_ROOM = 1.4;
/** The parts list has tantalum capacitors from 1 µF up. */
const LEAST_TANTALUM_FARADS = 1e-6;
const WIDTHS = { resistor: 4.2, diode: 4.2, tantalum: 5.6, ceramic: 5.6, crystal: 6 };

function kindOf({ name, farads }: ChipType): PassiveKind {
  if (farads === undefined) return name as PassiveKind;
  return farads < LEAST_TANTALUM_FARADS ? 'ceramic' : 'tantalum';
}

function passive([name, type]: [string, ChipType]): Passive {
  const kind = kindOf(type);
  const centre = vector(placement.PASSIVE_POSITIONS[name]);
  const { x } = centre;
  const y = centre.y + NAME_ROOM;
  const outline = boxAround(centre, WIDTHS[kind], ROW_HEIGHT);
  const upper = { ...outline, height: y - outline.y };
  const lower = { ...outline, y, height: ROW_HEIGHT - upper.height };
  const polar = kind === 'tantalum' || kind === 'diode';
  const pads = type.pinout.map((signal, index): Pad => ({
    point: `${name}.${index + 1}`,
    signal: polar ? signal : undefined,
    x,
    ...(index === 0
      ? { y: y - LEAD_LENGTH, reach: upper, freeSide: UP }
      : { y: y + LEAD_LENGTH, reach: lower, freeSide: DOWN }),
  }));
  return { name, kind, ohms: type.ohms, farads: type.farads, x, y, outline, pads };
}

export const PASSIVES: readonly Passive[] = Object.entries(FDC_PASSIVES).map(passive);

/** The part with another value soldered in, if there is one. */
export function withValue(part: Passive, value: number | undefined): Passive {
  if (value === undefined) return part;
  return part.kind === 'resistor' ? { ...part, ohms: value } : { ...part, farads: value };
}

function padless<Name extends string>(name: Name, centre: Vector, width: number): Footprint<Name> {
  return { name, ...centre, outline: boxAround(centre, width, ROW_HEIGHT), pads: [] };
}

const LINK_WIDTH = 6.4;

export const JUMPERS = names.JUMPER_NAMES.map((name) =>
  padless(name, vector(placement.JUMPER_POSITIONS[name]), LINK_WIDTH),
);

export const DIL_SWITCH = padless('DIL', vector(placement.DIL_SWITCH_POSITION), 30);

/** The highest bit is on the left, as in a written number; left of it stand ON and OFF. */
export const SWITCHES = names.SWITCH_NAMES.map((name, bit) => {
  const { outline, y } = DIL_SWITCH;
  const pitch = 6;
  return padless(name, { x: outline.x + outline.width - (bit + 0.5) * pitch, y }, pitch);
}).reverse();

export const LUGS = names.TEST_POINTS.map((point): Footprint => {
  const centre = vector(placement.TEST_POINT_POSITIONS[point]);
  const outline = boxAround(centre, 10.5, 9.6);
  const signal = Object.keys(FDC_NETS).find((net) => FDC_NETS[net].includes(point));
  const pad = { point, signal, x: centre.x, y: centre.y - 1.4, reach: outline, freeSide: UP };
  return { name: point, ...centre, outline, pads: [pad] };
});

interface Contact {
  readonly point: string;
  readonly signal?: string;
}

/** Two columns, filled row by row. A contact's reach takes in the number printed beside it. */
function connector(
  name: string,
  centre: Vector,
  contacts: readonly Contact[],
  { width, pitch, spacing }: { width: number; pitch: number; spacing: number },
): Footprint {
  const field = boxAround(centre, width, (contacts.length / 2) * pitch);
  const freeSide = centre.x < BOARD.width / 2 ? RIGHT : LEFT;
  const pads = contacts.map(({ point, signal }, index): Pad => {
    const side = index % 2 === 0 ? -1 : 1;
    const y = field.y + (Math.floor(index / 2) + 0.5) * pitch;
    const reach = boxAround({ x: centre.x + (side * width) / 4, y }, width / 2, pitch);
    const x = centre.x + (side * spacing) / 2;
    return { point, signal, x, y, reach, freeSide };
  });
  const endsHeight = 9;
  return { name, ...centre, pads, outline: boxAround(centre, width, field.height + endsHeight) };
}

export const CABLE_HEADER = connector(
  'cable',
  vector(placement.CABLE_HEADER_POSITION),
  names.CABLE_PINS.map((pin) => ({
    point: `cable.${pin}`,
    signal: pin % 2 === 1 ? '0V' : names.CABLE_SIGNALS[pin],
  })),
  { width: 14, pitch: 3.6, spacing: 3.6 },
);

export const BUS_CONNECTOR = connector(
  'bus',
  vector(placement.BUS_CONNECTOR_POSITION),
  BUS_CONTACTS.map(({ point, signal }) => ({ point, signal: signal ?? undefined })),
  { width: 14, pitch: 2.8, spacing: 7.6 },
);

export const FOOTPRINTS: readonly Footprint[] = [
  ...SOCKETS,
  ...PASSIVES,
  ...JUMPERS,
  ...SWITCHES,
  ...LUGS,
  CABLE_HEADER,
  BUS_CONNECTOR,
];

export const PADS: readonly Pad[] = FOOTPRINTS.flatMap(({ pads }) => pads);
export const PAD_AT: ReadonlyMap<string, Pad> = new Map(PADS.map((pad) => [pad.point, pad]));
