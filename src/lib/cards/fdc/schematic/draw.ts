// Turns placed symbols and routes into a drawing: lays the wires and finds the junctions.
import { BUS_CONTACTS, type BusSignal } from '../../backplane/signals';
import type {
  CircuitSymbol,
  Drawing,
  Ending,
  Junction,
  Note,
  Outline,
  Pin,
  Terminal,
  Wire,
} from './drawing';
import {
  type Direction,
  directionBetween,
  isHorizontal,
  liesOn,
  OPPOSITE,
  type Position,
  samePosition,
  segmentsOf,
} from './geometry';
import { netOf, signalName } from './nets';

/** Runs across to this x, or up or down to this y. */
type Move = { readonly x: number } | { readonly y: number };

/** A wire: from a pin, by any moves, to a pin or an ending. A last corner finds itself. */
export type Route = readonly [from: string, ...moves: Move[], to: string | Ending];

export const PLUS_5V: Ending = { kind: 'supply', net: '+5V' };
export const PLUS_12V: Ending = { kind: 'supply', net: '+12V' };
export const GROUND: Ending = { kind: 'supply', net: '0V' };
export const ARROW: Ending = { kind: 'arrow' };

export const from = (point: string): Ending => ({ kind: 'source', point });
export const to = (point: string): Ending => ({ kind: 'destination', point });
export const cable = (pin: number): Ending => ({ kind: 'contact', point: `cable.${pin}` });
export const testPoint = (name: string): Ending => ({ kind: 'test-point', point: `MP.${name}` });

export function bus(signal: BusSignal): Ending {
  return { kind: 'contact', point: BUS_CONTACTS.find((each) => each.signal === signal)!.point };
}

interface Sketch {
  readonly height: number;
  readonly symbols: readonly CircuitSymbol[];
  readonly routes: readonly Route[];
  /** Where to write the names of nets, by net. */
  readonly labels?: Readonly<Record<string, Position>>;
  readonly notes?: readonly Note[];
  readonly outline?: Outline;
}

function pathOf(start: Pin, moves: readonly Move[], end?: Pin): Position[] {
  const path = [start.at];
  const goTo = (next: Position): void => {
    if (!samePosition(next, path.at(-1)!)) path.push(next);
  };
  for (const move of moves) {
    const [x, y] = path.at(-1)!;
    goTo('x' in move ? [move.x, y] : [x, move.y]);
  }
  if (end) {
    const [x, y] = path.at(-1)!;
    goTo(isHorizontal(end.side) ? [x, end.at[1]] : [end.at[0], y]);
    goTo(end.at);
  }
  return path;
}

/** The places where a net leads off in three directions or more. */
function junctionsOf(wires: readonly Wire[], pins: readonly Pin[]): Junction[] {
  const corners = new Map(
    wires.flatMap(({ net, path }) => path.map((at) => [`${at}`, { net, at }] as const)),
  );
  return [...corners.values()].filter(({ net, at }) => {
    const alongWires = wires
      .flatMap((wire) => (wire.net === net ? segmentsOf(wire.path) : []))
      .flatMap((segment) => (liesOn(at, segment) ? segment : []))
      .filter((end) => !samePosition(end, at))
      .map((end) => directionBetween(at, end));
    const intoPins = pins
      .filter((pin) => samePosition(pin.at, at))
      .map((pin) => OPPOSITE[pin.side]);
    return new Set<Direction>([...alongWires, ...intoPins]).size >= 3;
  });
}

export function draw({ routes, labels = {}, notes = [], ...sheet }: Sketch): Drawing {
  const pins = sheet.symbols.flatMap((symbol): readonly Pin[] => symbol.pins);
  const pinAt = (point: string): Pin => {
    const pin = pins.find((each) => each.point === point);
    if (!pin) throw new Error(`A wire leads to ${point}, which no symbol of the drawing has.`);
    return pin;
  };
  const wires: Wire[] = [];
  const terminals: Terminal[] = [];
  for (const [first, ...rest] of routes) {
    const [start, net] = [pinAt(first), netOf(first)];
    const end = rest.pop() as string | Ending;
    const path = pathOf(start, rest as Move[], typeof end === 'string' ? pinAt(end) : undefined);
    wires.push({ net, path });
    if (typeof end === 'string') continue;
    const at = path.at(-1)!;
    // Several wires may share one supply symbol.
    if (terminals.some((terminal) => samePosition(terminal.at, at))) continue;
    const lastLeg = segmentsOf(path).at(-1);
    const direction = lastLeg ? directionBetween(...lastLeg) : start.side;
    terminals.push({ ...end, at, direction, signal: signalName(net ?? '') });
  }
  return {
    ...sheet,
    wires,
    terminals,
    junctions: junctionsOf(wires, pins),
    labels: Object.entries(labels).map(([net, at]) => ({ net, at })),
    notes,
  };
}
