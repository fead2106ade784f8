import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import { SECOND } from '$lib/sim/time';

/** A ready-made clock source. */
export function oscillator(hertz: number): ChipType {
  const period = Math.round(SECOND / hertz);
  return {
    name: 'oscillator',
    pinout: ['OUT', 'VCC', 'GND'],
    supply: TTL_SUPPLY,
    create(pins): Chip {
      const output = pins.clockOutput('OUT');
      return {
        powerOn: (): void =>
          output.oscillate({ period, high: period >> 1, rise: pins.now, from: pins.now }),
      };
    },
  };
}
