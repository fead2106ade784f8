// Resistors, capacitors and diodes, as far as they matter to logic levels.
import type { Chip, ChipType } from '$lib/sim/chip';
import { RELEASED } from '$lib/sim/output';

const DIODE_DELAY = 5;

/** Pulls one end weakly towards the supply on its other end. Between two signals it does nothing. */
export function resistor(ohms: number): ChipType {
  return {
    name: 'resistor',
    pinout: ['1', '2'],
    ohms,
    create(pins): Chip {
      const ends = [pins.output('1', 'resistor'), pins.output('2', 'resistor')];
      const pull = (rail: number | null): number => (rail === null ? RELEASED : Number(rail > 0));
      return {
        rewired(): void {
          ends[0].set(pull(pins.rail('2')));
          ends[1].set(pull(pins.rail('1')));
        },
      };
    },
  };
}

/** Has no effect of its own; a monoflop measures it. */
export function capacitor(farads: number): ChipType {
  return { name: 'capacitor', pinout: ['+', '-'], farads, create: (): Chip => ({}) };
}

/** Passes a low level from its cathode to its anode. The forward voltage is not modelled. */
export const diode: ChipType = {
  name: 'diode',
  pinout: ['A', 'K'],
  create(pins): Chip {
    const anode = pins.output('A', 'open-collector');
    const conduct = (): void => anode.drive(cathode.value, DIODE_DELAY);
    const cathode = pins.input('K', conduct);
    return { powerOn: conduct };
  },
};
