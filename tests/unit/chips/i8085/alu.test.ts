import { describe, expect, it } from 'vitest';
import { INSTRUCTIONS } from '$lib/asm';
import * as alu from '$lib/chips/i8085/alu';
import { INSTRUCTIONS as CYCLES } from '$lib/chips/i8085/instructions';
import { createState } from '$lib/chips/i8085/state';
import { Reference } from './reference';

const BYTES = [...Array(256).keys()];
const opcodeOf = (form) =>
  INSTRUCTIONS.findIndex(({ mnemonic, operands }) => [mnemonic, ...operands].join(' ') === form);

/** Runs an instruction that is only a fetch. */
function execute(form, registers) {
  const cpu = Object.assign(createState(), registers);
  CYCLES[opcodeOf(form)][0].effect(cpu);
  return cpu;
}

describe('the 8085 ALU', () => {
  it.each(['ADD', 'ADC', 'SUB', 'SBB', 'ANA', 'XRA', 'ORA', 'CMP'])(
    'agrees with plain arithmetic on %s for all operands, with all flags set and clear',
    (mnemonic) => {
      const { effect } = CYCLES[opcodeOf(`${mnemonic} B`)][0];
      const cpu = createState();
      const reference = new Reference({ a: 0, flags: 0 });
      const wrong = [];
      for (const flags of [0, alu.ALL_FLAGS]) {
        for (const a of BYTES) {
          for (const b of BYTES) {
            effect(Object.assign(cpu, { a, b, flags }));
            Object.assign(reference, { a, flags }).operate(mnemonic, b);
            if (cpu.a !== reference.a || cpu.flags !== reference.flags) wrong.push({ a, b, flags });
          }
        }
      }
      expect(wrong.slice(0, 3)).toEqual([]);
    },
  );

  it.each(['INR A', 'DCR A', 'DAA', 'RLC', 'RRC', 'RAL', 'RAR', 'CMA', 'STC', 'CMC'])(
    'agrees with plain arithmetic on %s for every byte',
    (form) => {
      for (const flags of [0, alu.CY, alu.AC, alu.ALL_FLAGS]) {
        const expected = BYTES.map((a) => {
          const reference = new Reference({ a, flags, pc: 0 }, [opcodeOf(form), 0, 0]);
          reference.step();
          return [reference.a, reference.flags];
        });
        const actual = BYTES.map((a) => execute(form, { a, flags }));
        expect(actual.map((cpu) => [cpu.a, cpu.flags])).toEqual(expected);
      }
    },
  );

  it('adds all pairs of two-digit decimal numbers with ADD and DAA', () => {
    const bcd = (number) => parseInt(String(number), 16);
    const numbers = [...Array(100).keys()];
    const sums = numbers.flatMap((x) =>
      numbers.map((y) => {
        const { a, flags } = execute('DAA', execute('ADD B', { a: bcd(x), b: bcd(y) }));
        return a + 0x100 * (flags & alu.CY);
      }),
    );
    expect(sums).toEqual(numbers.flatMap((x) => numbers.map((y) => bcd(x + y))));
  });

  it.each([
    ['ADD B', 0x2e, 0x6c, 0x9a, alu.S | alu.AC | alu.P | alu.V],
    ['SUB B', 0x3e, 0x3e, 0x00, alu.Z | alu.AC | alu.P],
    ['CMP B', 0x02, 0x05, 0x02, alu.S | alu.K | alu.CY],
    ['CMP B', 0x80, 0x01, 0x80, alu.K | alu.V],
    ['ANA B', 0x01, 0x01, 0x01, alu.AC],
  ])('gives the worked result of %s with A = %i and B = %i', (form, a, b, result, flags) => {
    expect(execute(form, { a, b })).toMatchObject({ a: result, flags });
  });
});
