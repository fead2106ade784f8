// FDC9216 floppy disk data separator.
//
//   /DSKD  1 |   | 8  VCC
//   SEPCLK 2 |   | 7  /SEPD
//   REFCLK 3 |   | 6  CD1
//   GND    4 |   | 5  CD0
//
// Each half period of SEPCLK is a window for one cell. A read pulse that is off the middle of its
// window moves the next window (the short-term correction) and changes the length of all that
// follow (the long-term one). It comes out on /SEPD in the middle of the next window.
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { ClockInput } from '$lib/sim/clock-input';
import type { ClockOutput } from '$lib/sim/clock-output';
import type { Input } from '$lib/sim/input';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import { nextEdge, type Wave } from '$lib/sim/wave';
import {
  freeRunning,
  nextWindow,
  NO_PULSE,
  NOMINAL_WINDOW,
  SEPD_WIDTH,
  sepdDelay,
  WINDOWS_UNTIL_IDLE,
} from './fdc9216-loop';

export class Fdc9216 implements Chip {
  readonly state = freeRunning();
  /** It is offered the end of each window, and says whether it has dealt with it. */
  shortcut: { takeWindowEnd(): boolean } | null = null;
  private readonly refclk: ClockInput;
  private readonly divisor: Input;
  readonly dskd: Input;
  readonly sepclk: ClockOutput;
  readonly sepd: Output;
  readonly windowEnd: Timer;
  readonly windowMiddle: Timer;

  constructor(private readonly pins: Pins) {
    this.refclk = pins.clockInput('REFCLK', () => this.restart());
    this.divisor = pins.input(['CD0', 'CD1'], () => this.restart());
    this.dskd = pins.input('/DSKD', () => this.notePulse());
    this.sepclk = pins.clockOutput('SEPCLK');
    this.sepd = pins.output('/SEPD');
    this.windowEnd = pins.timer('window end', () => this.endWindow());
    this.windowMiddle = pins.timer('window middle', () =>
      this.sepd.pulse(0, SEPD_WIDTH * this.tick, 1),
    );
  }

  powerOn(): void {
    this.sepclk.set(0);
    this.sepd.set(1);
    this.restart();
  }

  get tick(): Time {
    return this.refclk.period << this.divisor.value;
  }

  /** The phase is fixed, so that it does not depend on how soon REFCLK was recognised. */
  private restart(): void {
    this.pins.withdrawForecast();
    this.idle(0);
  }

  /** Leaves SEPCLK to a steady wave, which costs no events, or stops it for lack of a clock. */
  private idle(rise: Time): void {
    Object.assign(this.state, freeRunning());
    this.windowEnd.stop();
    this.windowMiddle.stop();
    const half = NOMINAL_WINDOW * this.tick;
    if (half === 0) this.sepclk.freeze();
    else this.sepclk.oscillate({ period: 2 * half, high: half, rise, from: this.pins.now });
  }

  private wake(wave: Wave): void {
    this.sepclk.freeze();
    this.windowEnd.startAt(nextEdge(wave, this.pins.now));
  }

  private notePulse(): void {
    if (this.dskd.value === 1 || this.state.pulseLead !== NO_PULSE) return;
    if (this.sepclk.wave) this.wake(this.sepclk.wave);
    if (!this.windowEnd.running) return;
    this.state.pulseLead = Math.floor((this.windowEnd.due - this.pins.now) / this.tick);
  }

  private endWindow(): void {
    if (this.shortcut?.takeWindowEnd()) return;
    const { state, tick } = this;
    const { now } = this.pins;
    const hadPulse = state.pulseLead !== NO_PULSE;
    const level = this.sepclk.value ^ 1;
    this.sepclk.set(level);
    const ticks = nextWindow(state);
    if (state.emptyWindows >= WINDOWS_UNTIL_IDLE && level === 1) return this.idle(now);
    this.windowEnd.startAt(now + ticks * tick);
    if (hadPulse) this.windowMiddle.startAt(now + sepdDelay(ticks) * tick);
  }
}

export const fdc9216: ChipType<Fdc9216> = {
  name: 'FDC9216',
  pinout: ['/DSKD', 'SEPCLK', 'REFCLK', 'GND', 'CD0', 'CD1', '/SEPD', 'VCC'],
  supply: TTL_SUPPLY,
  create: (pins) => new Fdc9216(pins),
};
