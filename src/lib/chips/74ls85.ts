// 4-bit magnitude comparator. When A equals B, the cascade inputs decide.
import { type Chip, type ChipType, pinNames, TTL_SUPPLY } from '$lib/sim/chip';
import { DEAF, EDGES } from '$lib/sim/input';

const DELAY = 15;

// Bits of the cascade inputs and of the outputs.
const LESS = 0b001;
const EQUAL = 0b010;
const GREATER = 0b100;

function compare(a: number, b: number, cascade: number): number {
  if (a !== b) return a > b ? GREATER : LESS;
  if (cascade & EQUAL) return EQUAL;
  return (cascade & LESS ? 0 : GREATER) | (cascade & GREATER ? 0 : LESS);
}

export const sn74ls85: ChipType = {
  name: '74LS85',
  // prettier-ignore
  pinout: [
    'B3', 'A<B in', 'A=B in', 'A>B in', 'A>B out', 'A=B out', 'A<B out', 'GND',
    'B0', 'A0', 'B1', 'A1', 'A2', 'B2', 'A3', 'VCC',
  ],
  supply: TTL_SUPPLY,
  create(pins): Chip {
    const equal = pins.output('A=B out');
    const unequal = pins.output(['A<B out', 'A>B out']);
    const a = pins.input(pinNames('A', 0, 3), update);
    const b = pins.input(pinNames('B', 0, 3), update);
    const cascade = pins.input(['A<B in', 'A=B in', 'A>B in'], update);

    const unequalBits = (result: number): number => (result & LESS) | ((result & GREATER) >> 1);

    function update(): void {
      // While A=B in is low, A=B out is low whatever A and B are.
      const interest = cascade.value & EQUAL || unequal.heard ? EDGES : DEAF;
      a.attend(interest);
      b.attend(interest);
      const result = compare(a.value, b.value, cascade.value);
      equal.drive(result & EQUAL ? 1 : 0, DELAY);
      if (unequal.heard) unequal.drive(unequalBits(result), DELAY);
    }

    let wasHeard = false;
    return {
      powerOn(): void {
        wasHeard = false;
      },
      rewired(): void {
        if (!wasHeard) unequal.set(unequalBits(compare(a.value, b.value, cascade.value)));
        wasHeard = unequal.heard;
        update();
      },
    };
  },
};
