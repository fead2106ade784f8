// The drawings are judged by their geometry, as a reader would judge them: what touches is joined.
import { describe, expect, it } from 'vitest';
import { IC_NAMES } from '$lib/cards/fdc/names';
import { FDC_LINKS, FDC_NETS } from '$lib/cards/fdc/netlist';
import { FDC_ICS } from '$lib/cards/fdc/parts';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import { DRAWINGS } from '$lib/cards/fdc/schematic';
import { draw, GROUND } from '$lib/cards/fdc/schematic/draw';
import type { CircuitSymbol, Drawing, IcSymbol, Pin, Wire } from '$lib/cards/fdc/schematic/drawing';
import { liesOn, type Position, segmentsOf, SHEET_WIDTH } from '$lib/cards/fdc/schematic/geometry';
import { netOf } from '$lib/cards/fdc/schematic/nets';
import { SUPPLY_NETS, supplyPin, typeOf, valueOf } from '$lib/cards/fdc/schematic/parts';
import { gate } from '$lib/cards/fdc/schematic/symbols';

const GATE_OF_TYPE: Record<string, object> = {
  '74LS00': { qualifier: '&', marks: [], negated: true },
  '74LS32': { qualifier: '≥1', marks: [], negated: false },
  '74LS04': { qualifier: '1', marks: [], negated: true },
  '74LS14': { qualifier: '', marks: ['schmitt'], negated: true },
  '7406': { qualifier: '', marks: ['driver', 'open-collector'], negated: true },
};

/** The data sheet's names for a pin that the drawings call as IEC or the manual does. */
const DATA_SHEET_NAMES: Record<string, Record<string, RegExp>> = {
  '74LS85': { '=': /^A=B in/, '<': /^A<B in/, '>': /^A>B in/, 'A=B': /^A=B out/ },
  '74LS245': { '/EN': /^\/OE/ },
  '74LS74': { '/S': /PRE/, '/R': /CLR/, C1: /CLK/, '1D': /^.D/, Q: /^.Q/, '/Q': /^\/.Q/ },
  '74LS175': { '/R': /CLR/, C1: /CLK/, '1D': /^.D/, Q0: /^1Q/, Q1: /^2Q/, Q2: /^4Q/, Q3: /^3Q/ },
  '74LS123': { '/A': /A$/, B: /B$/, '/R': /CLR/, Q: /^.Q/, '/Q': /^\/.Q/, C: /Cext/, RC: /Rext/ },
};

const touches = (wire: Wire, at: Position) =>
  wire.path.some((corner) => `${corner}` === `${at}`) ||
  segmentsOf(wire.path).some((segment) => liesOn(at, segment));
const meet = (a: Wire, b: Wire) =>
  a.path.some((at) => touches(b, at)) || b.path.some((at) => touches(a, at));
const pinsOf = (drawing: Drawing) => drawing.symbols.flatMap(({ pins }): readonly Pin[] => pins);
const isSupply = (net: string | null) => SUPPLY_NETS.some((supply) => supply === net);
const inDrive = (symbol: CircuitSymbol) => 'inDrive' in symbol;

function dataSheetName({ part }: IcSymbol, { point }: Pin) {
  return FDC_ICS[part].pinout[Number(point.split('.')[1]) - 1];
}

/** The wire and all that can be reached from it. */
function joinedTo(wire: Wire, wires: readonly Wire[]) {
  const reached = new Set([wire]);
  for (const each of reached) for (const other of wires) if (meet(each, other)) reached.add(other);
  return [...reached];
}

/** Left, top, right and bottom. */
function bodyOf(symbol: Exclude<CircuitSymbol, { kind: 'plug' }>) {
  if (symbol.kind !== 'ic') {
    const [x, y] = symbol.centre;
    return [x - 8, y - 8, x + 8, y + 8];
  }
  const [x, y] = symbol.corner;
  return [x, y, x + symbol.width, y + symbol.height];
}

describe.each(Object.entries(DRAWINGS))('the drawing "%s"', (_, drawing) => {
  const { symbols, wires, terminals } = drawing;
  const cardPins = symbols.flatMap((symbol): readonly Pin[] =>
    inDrive(symbol) ? [] : symbol.pins,
  );
  const netsAt = (at: Position) => [
    ...new Set(wires.filter((wire) => touches(wire, at)).map(({ net }) => net)),
  ];

  it('wires each pin to its own net alone, and leaves a pin without one open', () => {
    for (const { point, at } of cardPins) {
      expect(netsAt(at), point).toEqual(netOf(point) ? [netOf(point)] : []);
    }
  });

  it('lets wires of different nets cross but never meet', () => {
    for (const { net, path } of wires) for (const at of path) expect(netsAt(at)).toEqual([net]);
  });

  it('shows each signal in one piece, and takes each supply wire to its symbol', () => {
    for (const wire of wires.filter(({ net }) => net !== null)) {
      const piece = joinedTo(wire, wires);
      const supplied = terminals.some(
        ({ kind, at }) => kind === 'supply' && piece.some((each) => touches(each, at)),
      );
      const whole = piece.length === wires.filter(({ net }) => net === wire.net).length;
      expect(isSupply(wire.net) ? supplied : whole, `${wire.net}`).toBe(true);
    }
  });

  it('names only supplies, contacts, test points and pins that are on the wire', () => {
    for (const terminal of terminals) {
      const [net] = netsAt(terminal.at);
      if ('point' in terminal) expect(netOf(terminal.point), terminal.point).toBe(net);
      else if (terminal.kind === 'supply') expect(terminal.net).toBe(net ?? '+5V');
    }
    for (const { net, at } of drawing.labels) expect(netsAt(at)).toEqual([net]);
  });

  it('draws each IC with the symbol and pin names of its type', () => {
    for (const symbol of symbols.filter((each) => each.kind === 'ic')) {
      const { part, qualifier, marks, pins } = symbol;
      const type = typeOf(part);
      const names = pins.map((pin) => dataSheetName(symbol, pin));
      if (type in GATE_OF_TYPE) {
        expect({ qualifier, marks, negated: pins.at(-1)!.negated }).toEqual(GATE_OF_TYPE[type]);
        expect(names.join('')).toMatch(/^(\d)A(\1B)?\1Y$/);
        continue;
      }
      pins.forEach(({ point, name, negated }, index) => {
        const expected = DATA_SHEET_NAMES[type]?.[name] ?? new RegExp(`^${name}$`);
        expect(names[index], point).toMatch(expected);
        expect(negated, point).toBe(names[index].startsWith('/'));
      });
      if (type === '74LS74' || type === '74LS123') {
        expect(new Set(names.map((name) => name.match(/\d/)![0])).size, part).toBe(1);
      }
    }
  });

  it('draws each other part as what it is', () => {
    for (const symbol of symbols) {
      if (symbol.kind === 'ic' || symbol.kind === 'plug' || inDrive(symbol)) continue;
      const { kind, part } = symbol;
      if (part in FDC_LINKS) expect(kind).toBe(part.startsWith('J') ? 'jumper' : 'switch');
      else expect(kind.replace('electrolytic', 'capacitor')).toBe(FDC_PASSIVES[part].name);
    }
  });

  it('keeps its wires on the sheet, at right angles and out of the symbols', () => {
    const bodies = symbols.filter((symbol) => symbol.kind !== 'plug').map(bodyOf);
    for (const [[x1, y1], [x2, y2]] of wires.flatMap(({ path }) => segmentsOf(path))) {
      const [left, right] = [Math.min(x1, x2), Math.max(x1, x2)];
      const [top, bottom] = [Math.min(y1, y2), Math.max(y1, y2)];
      expect(left === right || top === bottom).toBe(true);
      expect(Math.min(left, top, SHEET_WIDTH - right, drawing.height - bottom)).toBeGreaterThan(0);
      const crossed = bodies.filter(
        ([l, t, r, b]) => left < r && right > l && top < b && bottom > t,
      );
      expect(crossed).toEqual([]);
    }
  });
});

describe('the diagram as a whole', () => {
  it('shows every pin and test point that carries a signal', () => {
    const shown = Object.values(DRAWINGS)
      .flatMap((drawing) => [...pinsOf(drawing), ...drawing.terminals])
      .map((each) => ('point' in each ? each.point : null));
    const wired = Object.entries(FDC_NETS).flatMap(([net, points]) =>
      isSupply(net) ? [] : points,
    );
    expect(wired.filter((point) => !shown.includes(point))).toEqual([]);
  });

  it('gives the supply pins of figure 16', () => {
    const pinsOn = (net: (typeof SUPPLY_NETS)[number]) =>
      IC_NAMES.map((ic) => supplyPin(ic, net)?.split('.')[1] ?? '-').join(' ');
    expect(pinsOn('+12V')).toBe('- - - - - - - 40 - - - - - - - -');
    expect(pinsOn('+5V')).toBe('14 16 16 20 14 14 14 21 8 14 16 16 14 14 14 14');
    expect(pinsOn('0V')).toBe('7 8 8 10 7 7 7 20 4 7 8 8 7 7 7 7');
  });

  it('gives the monoflops the values of sections 4.4 and 4.6', () => {
    expect(['R8', 'C6', 'R9', 'C5', 'J1'].map(valueOf)).toEqual([
      { amount: 150e3, unit: 'Ω' },
      { amount: 47e-6, unit: 'F' },
      { amount: 56e3, unit: 'Ω' },
      { amount: 15e-6, unit: 'F' },
      null,
    ]);
  });
});

describe('drawing', () => {
  const symbols = [gate('nand', 'IC1', [4, 5, 6], [100, 50])];

  it('puts a dot where a net branches, and none at a corner', () => {
    const { junctions } = draw({
      height: 100,
      symbols,
      routes: [
        ['IC1.4', { x: 20 }, GROUND],
        ['IC1.4', { x: 50 }, 'IC1.5'],
      ],
    });
    expect(junctions).toEqual([{ net: 'SELECT', at: [50, 42] }]);
  });

  it('names a pin that a wire leads to and no symbol has', () => {
    expect(() => draw({ height: 100, symbols, routes: [['IC1.4', 'IC2.6']] })).toThrow('IC2.6');
  });
});
