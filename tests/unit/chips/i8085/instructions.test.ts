import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { INSTRUCTIONS } from '$lib/asm';
import { BANK_SIZE } from '$lib/chips/memory-bank';
import { Computer, T } from './computer';
import { Reference } from './reference';

const bases = [...Array(8).keys()].map((index) => index * BANK_SIZE);
const byte = fc.oneof(fc.constantFrom(0x00, 0x7f, 0x80, 0xff), fc.nat(0xff));
const word = fc.tuple(byte, byte).map(([high, low]) => 256 * high + low);
// prettier-ignore
const samples = fc.sample(
  fc.record({
    a: byte, b: byte, c: byte, d: byte, e: byte, h: byte, l: byte, sp: word, pc: word,
    flags: byte.map((flags) => flags & ~0x08),
  }),
  { seed: 8085, numRuns: 15 },
).concat([{ a: 0, b: 0, c: 0, d: 0, e: 0, h: 0, l: 0, sp: 0, pc: 0xffff, flags: 0xf7 }]);

const memoryOf = (computer) => Buffer.concat(computer.banks.map((bank) => bank.state.ram));

describe.each([true, false])('every opcode, with shortcuts %s', (shortcuts) => {
  const computer = Computer.running([], { bases, shortcuts });

  /** Leaves the processor just before its first fetch. */
  function restart() {
    const nextClock = T * Math.ceil(computer.now / T);
    computer.drive({ '/RESIN': 0 }).until(nextClock + 2 * T - 1);
    computer.drive({ '/RESIN': 1 }).origin += nextClock + 2 * T;
  }

  it.each(INSTRUCTIONS)(
    '$mnemonic $operands has the effect and the T-states of the reference',
    ({ opcode, mnemonic }) => {
      for (const registers of samples) {
        restart();
        Object.assign(computer.cpu, registers);
        computer.poke(registers.pc, [opcode]);
        const reference = new Reference(registers, memoryOf(computer));
        const states = reference.step();
        computer.until(states * T - 1);
        // HOLD is granted as the last cycle ends, which shows when that is.
        expect(computer.drive({ HOLD: 1 }).level('CPU./HLDA')).toBe('H');
        expect(computer.run(1).level('CPU./HLDA')).toBe('L');
        computer.drive({ HOLD: 0 });

        const { memory, ...expected } = reference;
        expect(computer.cpu).toMatchObject({ ...expected, step: 0, halted: mnemonic === 'HLT' });
        expect(memoryOf(computer).equals(memory)).toBe(true);
      }
    },
  );
});
