import { describe, expect, it } from 'vitest';
import { FDC_ICS } from '$lib/cards/fdc/parts';
import { FUNCTION_TABLES } from '$lib/chips/datasheets';
import { pinsOf, pinsOfUnit, unitsOf } from '$lib/chips/datasheets/function-table';
import { presentRows } from '$lib/chips/datasheets/present-rows';
import { capacitor, resistor } from '$lib/chips/passives';
import { pinNames } from '$lib/sim/chip';
import { MS, US } from '$lib/sim/time';
import { Rig } from '../support/rig';

const TYPES = [...new Map(Object.values(FDC_ICS).map((type) => [type.name, type])).values()];
const on = (names) => names.map((name) => `U.${name}`);
const opposite = { H: 'L', L: 'H' };

/** Every way to meet an entry, each as the level of its pins before and after. */
function waysToMeet(entry, points) {
  if ('<=>'.includes(entry)) {
    const pairs = { '<': [0x87, 0x10, 0xf0], '=': [0x00, 0x55, 0xff], '>': [0x78, 0x01, 0x0f] };
    const levels = (ba) => points.map((point, bit) => [point, (ba >> bit) & 1, (ba >> bit) & 1]);
    return pairs[entry].map(levels);
  }
  const ways = { L: ['00'], H: ['11'], '↑': ['01'], '↓': ['10'], '–': ['00', '11'] };
  return (ways[entry] ?? ['00', '11', '01', '10']).map(([from, to]) => [[points[0], +from, +to]]);
}

function casesOf(table, row, unit) {
  return row.inputs
    .map((entry, at) => {
      // For a chip that edges matter to, X includes them.
      const steady = entry === 'X' && !table.rows.some(({ inputs }) => inputs.includes('↑'));
      return waysToMeet(steady ? '–' : entry, on(pinsOf(table.inputs[at], unit)));
    })
    .reduce((cases, ways) => cases.flatMap((sofar) => ways.map((way) => [...sofar, ...way])), [[]])
    .map((levels) => ({
      before: Object.fromEntries(levels.map(([point, from]) => [point, from])),
      after: Object.fromEntries(levels.map(([point, , to]) => [point, to])),
    }));
}

function rigFor(type, unit, more = []) {
  const inputs = FUNCTION_TABLES[type.name].inputs.flatMap((column) => pinsOf(column, unit));
  const options = { parts: { U: type }, driven: on([...inputs, ...more]), shortcuts: false };
  if (type.name !== '74LS123') return new Rig(options);
  return new Rig({
    ...options,
    parts: { U: type, R: resistor(10e3), C: capacitor(10e-9) },
    joins: [
      ['R.1', 'C.1', `U.${unit}Rext`],
      ['C.2', `U.${unit}Cext`],
      ['R.2', 'U.VCC'],
    ],
  });
}

function walkLevels(type, row, unit, { before, after }) {
  const table = FUNCTION_TABLES[type.name];
  const outputs = on(table.outputs.flatMap((column) => pinsOf(column, unit)));
  const rig = rigFor(type, unit).set(before, MS);
  const read = () => outputs.map((point) => rig.level(point));
  const earlier = read();
  const soon = (rig.set(after), read());
  const later = (rig.run(MS), read());
  const wanted = (entry, pulse, at) =>
    ({ Z: 'open', Q0: earlier[at], '/Q0': earlier[at], pulse, '/pulse': opposite[pulse] })[entry] ??
    entry;
  expect(soon).toEqual(row.outputs.map((entry, at) => wanted(entry, 'H', at)));
  expect(later).toEqual(row.outputs.map((entry, at) => wanted(entry, 'L', at)));
}

function walkTransceiver(type, { outputs: [way] }, unit, { after }) {
  const sides = { A: pinNames('A', 1, 8), B: pinNames('B', 1, 8) };
  for (const [from, to] of ['AB', 'BA']) {
    const rig = rigFor(type, unit, sides[from]).set(after).setBits(on(sides[from]), 0x35);
    if (way === `${from}→${to}`) expect(rig.bits(on(sides[to]))).toBe(0x35);
    else expect(on(sides[to]).map((point) => rig.level(point))).toEqual(Array(8).fill('open'));
  }
}

function walkSeparator(type, { outputs: [divisor] }, unit, { after }) {
  const rig = rigFor(type, unit, ['REFCLK'])
    .set(after)
    .clock('U.REFCLK', 250)
    .run(100 * US);
  const changes = rig.record('U.SEPCLK');
  rig.run(200 * US);
  const rises = changes.slice(1).filter(({ level }) => level === 'H');
  const period = changes.at(-1).wave?.period ?? rises[1].time - rises[0].time;
  expect(period).toBe(16 * 250 * Number(divisor));
}

function walkController(type, { outputs: [access] }, unit, { after }) {
  const DAL = pinNames('DAL', 0, 7);
  const IDLE = { 'U./CS': 1, 'U./RE': 1, 'U./WE': 1 };
  const STEP_IN = 0x43;
  const rig = rigFor(type, unit, [...DAL, 'CLK'])
    .setBits(on(DAL), -1)
    .set(IDLE);
  const chip = rig.clock('U.CLK', 1000).run(100 * US).chips.U;
  const registers = { track: 0x11, sector: 0x22, data: 0x33 };
  Object.assign(chip.state, registers);
  const [verb, register] = access.split('-');

  rig.set({ ...after, ...IDLE }).set(after);
  if (verb === 'read') expect(rig.bits(on(DAL))).toBe(registers[register] ?? chip.status);
  else expect(rig.level('U.DAL0')).toBe('open');
  if (verb !== 'read') rig.setBits(on(DAL), STEP_IN);
  rig.set(IDLE, 100 * US);
  const written = verb === 'write' && register in registers ? { [register]: STEP_IN } : {};
  expect(chip.state).toMatchObject({ ...registers, ...written });
  expect(chip.status & 1).toBe(Number(access === 'write-command'));
}

const WALKS = { '74LS245': walkTransceiver, FDC9216: walkSeparator, FD1793: walkController };

describe.each(TYPES)('the function table of the $name', (type) => {
  const table = FUNCTION_TABLES[type.name];

  it('names only pins that the package has', () => {
    const named = unitsOf(table).flatMap((unit) => pinsOfUnit(table, unit));
    expect(type.pinout).toEqual(expect.arrayContaining(named));
  });

  it('holds for the model in every row, in every unit and for either level of an X', () => {
    for (const unit of unitsOf(table)) {
      for (const row of table.rows) {
        expect([row.inputs.length, row.outputs.length]).toEqual([
          table.inputs.length,
          table.outputs.length,
        ]);
        const walk = WALKS[type.name] ?? walkLevels;
        for (const levels of casesOf(table, row, unit)) walk(type, row, unit, levels);
      }
    }
  });

  it('marks a row without edges whenever the inputs are as that row says', () => {
    for (const row of table.rows.filter(({ inputs }) => !/[↑↓]/.test(inputs.join()))) {
      for (const { after } of casesOf(table, row, 1)) {
        const marked = presentRows(table, 1, (pin) => (after[`U.${pin}`] ? 'H' : 'L'));
        expect(marked).toContain(row);
        expect(new Set(marked.map(({ outputs }) => outputs.join())).size).toBe(1);
      }
    }
  });
});

it('marks the edge that a pulsing clock has acted on, by what the flip-flop now holds', () => {
  const pins = { '/CLR': 'H', CLK: 'pulses', '2D': 'pulses', '2Q': 'L', '/2Q': 'H' };
  const marked = presentRows(FUNCTION_TABLES['74LS175'], 2, (pin) => pins[pin]);
  expect(marked.map(({ inputs }) => inputs.join(' '))).toEqual(['H ↑ L', 'H – X']);
});
