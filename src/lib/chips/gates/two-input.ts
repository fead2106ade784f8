import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { Time } from '$lib/sim/time';

const PINOUT = '1A 1B 1Y 2A 2B 2Y GND 3Y 3A 3B 4Y 4A 4B VCC'.split(' ');

/** Four like gates in 14 pins. `table` is the output for BA = 00, 01, 10 and 11. */
export function quadGate(name: string, table: readonly number[], delay: Time): ChipType {
  return {
    name,
    pinout: PINOUT,
    supply: TTL_SUPPLY,
    create(pins): Chip {
      const gates = [1, 2, 3, 4].map((gate) => {
        const y = pins.output(`${gate}Y`);
        const update = (): void => y.drive(table[ab.value], delay);
        const ab = pins.input([`${gate}A`, `${gate}B`], update);
        return update;
      });
      return { powerOn: (): void => gates.forEach((update) => update()) };
    },
  };
}
