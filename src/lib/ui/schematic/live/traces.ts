// What a live drawing adds to a still one: a trace for each net, with the places that a tool can
// be put on and a free place for its level.
import { findPoint } from '$lib/bench/points';
import { trackOf } from '$lib/cards/card';
import { TIMING_PARTS } from '$lib/cards/fdc/names';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { FDC_ID } from '$lib/cards/fdc/pinouts.precomputed';
import type { Drawing, Pin } from '$lib/cards/fdc/schematic/drawing';
import {
  type Direction,
  directionBetween,
  isHorizontal,
  moved,
  OPPOSITE,
  type Position,
  segmentsOf,
} from '$lib/cards/fdc/schematic/geometry';
import { conductorOf, netOf } from '$lib/cards/fdc/schematic/nets';
import { SUPPLY_NETS } from '$lib/cards/fdc/schematic/parts';
import { PIN_LENGTH } from '$lib/cards/fdc/schematic/symbols';

type Path = readonly Position[];

export interface Trace {
  /** A net, or a pin that is wired to nothing. */
  readonly conductor: string;
  /** The point of the circuit whose level it shows. Null where that is no logic level. */
  readonly source: string | null;
  readonly paths: readonly Path[];
  readonly taps: readonly Pin[];
  /** Where its level is written. A supply's symbol says enough. */
  readonly sign: Position | null;
}

/** The voltage on a monoflop's capacitor is a slope, which the simulation does not have. */
const TIMING_NETS = Object.values(TIMING_PARTS).flatMap(([, capacitor]) =>
  [1, 2].map((pin) => netOf(`${capacitor}.${pin}`)),
);

const SEARCH_STEP = 2;
/** A sign that is this far from everything else is as good as any. */
const AMPLE_ROOM = 16;
/** How far along its wire the lettering of a terminal reaches, for each character. */
const CHARACTER_WIDTH = 5;
const BEYOND_LOOSE_PIN = 3;

export const isSupply = (net: string): boolean => SUPPLY_NETS.some((supply) => supply === net);

function distance([x, y]: Position, [toX, toY]: Position): number {
  return Math.hypot(toX - x, toY - y);
}

function stepsFrom(start: Position, direction: Direction, length: number): Position[] {
  return Array.from({ length: Math.floor(length / SEARCH_STEP) + 1 }, (_, step) =>
    moved(start, direction, step * SEARCH_STEP),
  );
}

function along(path: Path): Position[] {
  return segmentsOf(path).flatMap(([from, to]) =>
    stepsFrom(from, directionBetween(from, to), distance(from, to)),
  );
}

/** Every pin, contact and test point that exists on the bench. */
export function tapsOf({ symbols, terminals }: Drawing): Pin[] {
  const ends = terminals.flatMap((terminal): Pin[] =>
    'point' in terminal ? [{ ...terminal, side: OPPOSITE[terminal.direction] }] : [],
  );
  const pins = symbols.flatMap((symbol): readonly Pin[] => symbol.pins);
  return [...pins, ...ends].filter(({ point }) => findPoint(point));
}

export function nearestTap(taps: readonly Pin[], place: Position): Pin {
  return taps.reduce((best, tap) =>
    distance(tap.at, place) < distance(best.at, place) ? tap : best,
  );
}

/** The places on a net's wires that are taken by pins, corners and lettering. */
function clutterOf({ symbols, terminals, junctions, labels, wires }: Drawing): Position[] {
  const lettering = terminals.flatMap((terminal) => {
    const letters = 'point' in terminal && isHorizontal(terminal.direction) ? terminal.point : '';
    return stepsFrom(terminal.at, OPPOSITE[terminal.direction], letters.length * CHARACTER_WIDTH);
  });
  const names = labels.flatMap(({ net, at }) => {
    const width = net.length * CHARACTER_WIDTH;
    return stepsFrom(moved(at, 'left', width / 2), 'right', width);
  });
  return [
    ...symbols.flatMap((symbol) => symbol.pins.map(({ at }: Pin) => at)),
    ...junctions.map(({ at }) => at),
    ...wires.flatMap(({ path }) => path),
    ...lettering,
    ...names,
  ];
}

/** The first place along the wires with ample room, or else the one with the most. */
function freePlace(paths: readonly Path[], obstacles: readonly Position[]): Position {
  const places = paths.flatMap(along);
  const rooms = places.map((place) =>
    obstacles.reduce((room, other) => Math.min(room, distance(place, other)), AMPLE_ROOM),
  );
  return places[rooms.indexOf(Math.max(...rooms))] ?? paths[0][0];
}

export function tracesOf(drawing: Drawing): Trace[] {
  const taps = tapsOf(drawing);
  const icPins = drawing.symbols.flatMap((symbol) => (symbol.kind === 'ic' ? symbol.pins : []));
  const clutter = clutterOf(drawing);
  const uprights = drawing.wires.flatMap(({ net, path }) =>
    segmentsOf(path)
      .filter(([from, to]) => from[0] === to[0])
      .map((segment) => ({ net, places: along(segment) })),
  );

  function traceOf(conductor: string): Trace {
    const isOn = ({ point }: Pin): boolean => conductorOf(point) === conductor;
    const wires = drawing.wires.filter(({ net }) => net === conductor).map(({ path }) => path);
    const pins = icPins.filter(isOn);
    const legs = pins.map(({ at, side }) => [at, moved(at, OPPOSITE[side], PIN_LENGTH)]);
    const trace = { conductor, paths: [...wires, ...legs], taps: taps.filter(isOn) };
    if (TIMING_NETS.includes(conductor)) return { ...trace, source: null, sign: null };
    const source = conductor in FDC_NETS ? trackOf({ id: FDC_ID }, conductor) : conductor;
    if (isSupply(conductor)) return { ...trace, source, sign: null };
    const crossing = uprights.flatMap(({ net, places }) => (net === conductor ? [] : places));
    const sign =
      wires.length > 0
        ? freePlace(wires, [...clutter, ...crossing])
        : moved(pins[0].at, pins[0].side, BEYOND_LOOSE_PIN);
    return { ...trace, source, sign };
  }

  return [...new Set(taps.map(({ point }) => conductorOf(point)))].map(traceOf);
}
