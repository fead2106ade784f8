import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import { type Input, WAVES } from '$lib/sim/input';
import type { Output, OutputStage } from '$lib/sim/output';
import type { Time } from '$lib/sim/time';
import { invertWave } from '$lib/sim/wave';

const PINOUT = '1A 1Y 2A 2Y 3A 3Y GND 4Y 4A 5Y 5A 6Y 6A VCC'.split(' ');

export interface HexInverter extends Chip {
  readonly delay: Time;
  readonly gates: readonly { readonly a: Input; readonly y: Output }[];
}

/** Six inverters in 14 pins. */
export function hexInverter(name: string, stage: OutputStage, delay: Time): ChipType<HexInverter> {
  return {
    name,
    pinout: PINOUT,
    supply: TTL_SUPPLY,
    create(pins): HexInverter {
      const gates = [1, 2, 3, 4, 5, 6].map((gate) => {
        const y = pins.clockOutput(`${gate}Y`, stage);
        const update = (): void => {
          if (a.wave) y.oscillate(invertWave(a.wave, delay));
          else y.drive(a.value ^ 1, delay);
        };
        const a = pins.input(`${gate}A`, update, WAVES);
        return { a, y: y.output, update };
      });
      return { delay, gates, powerOn: (): void => gates.forEach(({ update }) => update()) };
    },
  };
}
