// A crystal in the feedback path of an amplifier. The analogue start-up is not modelled: it rings
// on pin 1 once pin 2 is driven, and keeps on for as long as its own signal comes back there.
import type { Chip, ChipType } from '$lib/sim/chip';
import { WAVES } from '$lib/sim/input';
import { RELEASED } from '$lib/sim/output';
import { SECOND, US } from '$lib/sim/time';

const START_UP = 50 * US;
/** It dies away after this many periods without feedback. */
const RING_PERIODS = 8;

export function crystal(hertz: number): ChipType {
  const period = Math.round(SECOND / hertz);
  const high = Math.round(period / 2);
  return {
    name: 'crystal',
    pinout: ['1', '2'],
    create(pins): Chip {
      const output = pins.clockOutput('1');
      const feedback = pins.input('2', sustain, WAVES);
      const decay = pins.timer('decay', () => output.set(RELEASED));
      const startUp = pins.timer('start-up', () => {
        if (!feedback.driven) return;
        output.oscillate({ period, high, rise: pins.now, from: pins.now });
        sustain();
      });

      function sustain(): void {
        if (feedback.wave) decay.stop();
        else if (output.wave) decay.start(RING_PERIODS * period);
      }

      return {
        rewired(): void {
          if (output.wave && !feedback.driven) output.set(RELEASED);
          if (!output.wave && !startUp.running) startUp.start(START_UP);
        },
      };
    },
  };
}
