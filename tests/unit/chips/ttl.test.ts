// Each chip against the function table of its data sheet, by package pin number.
import { describe, expect, test } from 'vitest';
import { sn7406 } from '$lib/chips/7406';
import { sn74ls00 } from '$lib/chips/74ls00';
import { sn74ls04 } from '$lib/chips/74ls04';
import { sn74ls123 } from '$lib/chips/74ls123';
import { sn74ls138 } from '$lib/chips/74ls138';
import { sn74ls14 } from '$lib/chips/74ls14';
import { sn74ls175 } from '$lib/chips/74ls175';
import { sn74ls245 } from '$lib/chips/74ls245';
import { sn74ls32 } from '$lib/chips/74ls32';
import { sn74ls74 } from '$lib/chips/74ls74';
import { sn74ls85 } from '$lib/chips/74ls85';
import { capacitor, diode, resistor } from '$lib/chips/passives';
import { MS, US } from '$lib/sim/time';
import { waveLevel } from '$lib/sim/wave';
import { Rig } from '../support/rig';

const pins = (...numbers) => numbers.map((number) => `U.${number}`);
const chip = (type, inputs, more = {}) => new Rig({ parts: { U: type }, driven: inputs, ...more });
const levels = (rig, outputs) => outputs.map((pin) => rig.level(pin).replace('open', 'Z')).join('');

/** Applies the rows in turn. A row is the input levels, a space, and the output levels. */
function expectTable(rig, inputs, outputs, table) {
  const found = table.map((row) => {
    const [given] = row.split(' ');
    rig.set(Object.fromEntries(inputs.map((pin, index) => [pin, Number(given[index] === 'H')])));
    return `${given} ${levels(rig, outputs)}`;
  });
  expect(found).toEqual(table);
}

describe.each([
  ['74LS00', sn74ls00, ['LL H', 'LH H', 'HL H', 'HH L']],
  ['74LS32', sn74ls32, ['LL L', 'LH H', 'HL H', 'HH H']],
])('%s', (_, type, table) => {
  test.each([
    [1, 2, 3],
    [4, 5, 6],
    [9, 10, 8],
    [12, 13, 11],
  ])('has a gate from pins %i and %i to %i', (a, b, y) => {
    expectTable(chip(type, pins(a, b)), pins(a, b), pins(y), table);
  });
});

describe.each([
  ['74LS04', sn74ls04, ['L H', 'H L']],
  ['74LS14', sn74ls14, ['L H', 'H L']],
  ['7406', sn7406, ['L Z', 'H L']],
])('%s', (_, type, table) => {
  test.each([
    [1, 2],
    [3, 4],
    [5, 6],
    [9, 8],
    [11, 10],
    [13, 12],
  ])('inverts pin %i to %i', (a, y) => {
    expectTable(chip(type, pins(a)), pins(a), pins(y), table);
  });
});

describe('74LS85', () => {
  const [a, b, cascade, outputs] = [
    pins(10, 12, 13, 15),
    pins(9, 11, 14, 1),
    pins(4, 2, 3),
    pins(5, 7, 6),
  ];
  const comparator = () => {
    const rig = chip(sn74ls85, [...a, ...b, ...cascade]);
    outputs.forEach((pin) => rig.record(pin));
    return rig;
  };

  test('compares any two numbers that differ, whatever the cascade inputs say', () => {
    const rig = comparator();
    for (let all = 0; all < 2048; all++) {
      const [first, second] = [all & 15, (all >> 4) & 15];
      if (first === second) continue;
      rig.setBits([...a, ...b, ...cascade], all);
      expect(levels(rig, outputs)).toBe(first > second ? 'HLL' : 'LHL');
    }
  });

  test.each([0, 5, 10, 15])(
    'lets the cascade inputs (>, <, =) decide when both are %i',
    (number) => {
      const rig = comparator().setBits(a, number).setBits(b, number);
      expectTable(rig, cascade, outputs, [
        'HLL HLL',
        'LHL LHL',
        'LLH LLH',
        'HHH LLH',
        'HHL LLL',
        'LLL HHL',
      ]);
    },
  );

  test('shows the true level on an output that nobody watched until now', () => {
    const rig = chip(sn74ls85, [...a, ...b, ...cascade])
      .setBits(cascade, 0)
      .setBits(b, 7)
      .setBits(a, 9);
    expect(rig.setBits(a, 3).record('U.7').at(-1).level).toBe('H');
  });
});

test('74LS138 pulls the selected output low, only with G1 high and both /G2 low', () => {
  const inputs = pins(6, 4, 5, 3, 2, 1);
  expectTable(chip(sn74ls138, inputs), inputs, pins(15, 14, 13, 12, 11, 10, 9, 7), [
    'LLLLLL HHHHHHHH',
    'HHLLHL HHHHHHHH',
    'HLHHLH HHHHHHHH',
    'HLLLLL LHHHHHHH',
    'HLLLLH HLHHHHHH',
    'HLLLHL HHLHHHHH',
    'HLLLHH HHHLHHHH',
    'HLLHLL HHHHLHHH',
    'HLLHLH HHHHHLHH',
    'HLLHHL HHHHHHLH',
    'HLLHHH HHHHHHHL',
  ]);
});

describe('74LS245', () => {
  const [a, b] = [pins(2, 3, 4, 5, 6, 7, 8, 9), pins(18, 17, 16, 15, 14, 13, 12, 11)];

  test.each([
    ['A to B with DIR high', 1, a, b],
    ['B to A with DIR low', 0, b, a],
  ])('drives %s, and nothing with /OE high', (_, direction, from, to) => {
    const rig = chip(sn74ls245, [...pins(1, 19), ...from]).set({ 'U.1': direction, 'U.19': 0 });
    for (let byte = 0; byte < 256; byte++) expect(rig.setBits(from, byte).bits(to)).toBe(byte);
    expect(levels(rig.set({ 'U.19': 1 }), to)).toBe('ZZZZZZZZ');
  });
});

describe('74LS74', () => {
  test.each([
    [pins(4, 1, 3, 2), pins(5, 6)],
    [pins(10, 13, 11, 12), pins(9, 8)],
  ])('follows /PRE, /CLR, the rising clock and D on %j', (inputs, outputs) => {
    expectTable(chip(sn74ls74, inputs), inputs, outputs, [
      'LHLL HL',
      'LLLL HH',
      'HLLL LH',
      'HLHH LH',
      'HHHH LH',
      'HHLH LH',
      'HHHH HL',
      'HHHL HL',
      'HHLL HL',
      'HHHL LH',
    ]);
  });

  test.each([true, false])('with /Q on D halves a clock (shortcuts: %s)', (shortcuts) => {
    const rig = chip(sn74ls74, pins(3), { joins: [pins(2, 6)], shortcuts }).set({ 'U.3': 0 });
    rig.clock('U.3', 200).run(50);
    const samples = Array.from({ length: 8 }, () => {
      const { wave, level } = rig.run(100).circuit.net('U.5');
      expect(wave !== null).toBe(shortcuts);
      return wave ? waveLevel(wave, rig.circuit.now) : level;
    });
    expect(samples).toEqual([1, 1, 0, 0, 1, 1, 0, 0]);
  });
});

test('74LS175 takes all four D at the rising clock, and /CLR wins', () => {
  const inputs = pins(1, 9, 4, 5, 12, 13);
  expectTable(chip(sn74ls175, inputs), inputs, pins(2, 7, 10, 15, 3, 6, 11, 14), [
    'LLHHHH LLLLHHHH',
    'LHHHHH LLLLHHHH',
    'HLHLHL LLLLHHHH',
    'HHHLHL HLHLLHLH',
    'HHLLHH HLHLLHLH',
    'HLLLHH HLHLLHLH',
    'HHLLHH LLHHHHLL',
    'LHLLHH LLLLHHHH',
  ]);
});

describe.each([
  [pins(3, 1, 2), pins(13, 4), 'U.15', 'U.14'],
  [pins(11, 9, 10), pins(5, 12), 'U.7', 'U.6'],
])('74LS123 with /CLR, /A and B on %j', (inputs, outputs, rext, cext) => {
  const [clear, a, b] = inputs;
  const monoflop = (ohms = 10e3, farads = 1e-6) =>
    new Rig({
      parts: { U: sn74ls123(0.45), R: resistor(ohms), C: capacitor(farads) },
      driven: inputs,
      joins: [
        [rext, 'R.1', 'C.1'],
        [cext, 'C.2'],
      ],
      rails: [['R.2', 5]],
    }).set({ [clear]: 0, [a]: 1, [b]: 0 });

  test.each([
    ['a falling /A', ['HHH LH', 'HLH HL']],
    ['a rising B', ['HLL LH', 'HLH HL']],
    ['a rising /CLR', ['LLH LH', 'HLH HL']],
  ])('is triggered by %s, and ended by /CLR alone', (_, table) => {
    expectTable(monoflop(), inputs, outputs, [...table, 'HHL HL', 'LHL LH']);
  });

  test('is not triggered while /A is high or B is low', () => {
    expectTable(monoflop(), inputs, outputs, ['HHL LH', 'HHH LH', 'HHL LH', 'HLL LH']);
  });

  test.each([
    [10e3, 1e-6, 4.5],
    [56e3, 15e-6, 378],
  ])('with %d ohms and %d farads lasts %d ms', (ohms, farads, time) => {
    const rig = monoflop(ohms, farads).set({ [clear]: 1, [a]: 0, [b]: 1 });
    expect(levels(rig.run(time * MS - 2 * US), outputs)).toBe('HL');
    expect(levels(rig.run(3 * US), outputs)).toBe('LH');
  });

  test('starts its full time again when retriggered', () => {
    const rig = monoflop()
      .set({ [clear]: 1, [a]: 0, [b]: 1 }, 3 * MS)
      .set({ [b]: 0 })
      .set({ [b]: 1 });
    expect(levels(rig.run(4.4 * MS), outputs)).toBe('HL');
    expect(levels(rig.run(0.2 * MS), outputs)).toBe('LH');
  });
});

test('a diode passes L from its cathode and blocks H', () => {
  expectTable(chip(diode, ['U.K']), ['U.K'], ['U.A'], ['L L', 'H Z']);
});
