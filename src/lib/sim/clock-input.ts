import { type Input, WAVES } from './input';
import type { Pins } from './pins';
import { type Time, US } from './time';
import type { Timer } from './timer';
import { nextRise } from './wave';

/** A clock whose next rising edge takes longer than this has stopped. */
const LONGEST_PERIOD: Time = 100 * US;

/** The clock pin of a chip that counts in periods and does not need the edges themselves. */
export class ClockInput {
  /** 0 while there is no clock. */
  period: Time = 0;
  level = 1;
  private readonly input: Input;
  /** Started by each rising edge, so its due time also tells when that was. */
  private readonly silence: Timer;

  constructor(
    private readonly pins: Pins,
    name: string,
    /** Called when the period changes, with the period it had. */
    private readonly onChange: (before: Time) => void,
  ) {
    this.input = pins.input(name, () => this.measure(), WAVES);
    this.silence = pins.timer(`${name} silence`, () => this.report(0));
  }

  /** Looks at the pin afresh, when the chip gets power. */
  start(): void {
    this.level = this.input.value;
    this.period = this.input.wave?.period ?? 0;
  }

  private measure(): void {
    const rising = this.input.value > this.level;
    this.level = this.input.value;
    if (this.input.wave) {
      this.silence.stop();
      this.report(this.input.wave.period);
    } else if (!this.silence.running) {
      if (this.period > 0) this.silence.start(LONGEST_PERIOD - this.sinceWaveRose);
      else if (rising) this.silence.start(LONGEST_PERIOD);
    } else if (rising) {
      const period = this.pins.now - (this.silence.due - LONGEST_PERIOD);
      this.silence.start(LONGEST_PERIOD);
      this.report(period);
    }
  }

  /** A wave may turn into edges at any phase, and the next period must still be a whole one. */
  private get sinceWaveRose(): Time {
    const { formerWave } = this.input;
    const { now } = this.pins;
    return formerWave ? Math.max(0, now + formerWave.period - nextRise(formerWave, now)) : 0;
  }

  private report(period: Time): void {
    const before = this.period;
    this.period = period;
    if (period !== before) this.onChange(before);
  }
}
