import type { ClockInput } from '$lib/sim/clock-input';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import type { State } from './state';

/** Counts periods of CLK, so it runs slower with a slower clock and waits while there is none. */
export class ClockedTimer {
  readonly timer: Timer;

  constructor(
    private readonly pins: Pins,
    private readonly clock: ClockInput,
    private readonly state: State,
    private readonly name: keyof State['suspended'],
    onDue: () => void,
  ) {
    this.timer = pins.timer(name, onDue);
  }

  start(clocks: number): void {
    if (this.clock.period > 0) this.timer.start(clocks * this.clock.period);
    else this.state.suspended[this.name] = clocks;
  }

  stop(): void {
    this.timer.stop();
    this.state.suspended[this.name] = null;
  }

  clockChanged(periodBefore: Time): void {
    const left = this.timer.running
      ? (this.timer.due - this.pins.now) / periodBefore
      : this.state.suspended[this.name];
    this.stop();
    if (left !== null) this.start(left);
  }
}
