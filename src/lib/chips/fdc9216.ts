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
//
// The loop is a reconstruction: it keeps to the chip's steps and limits, not to its logic array.
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { ClockInput } from '$lib/sim/clock-input';
import type { ClockOutput } from '$lib/sim/clock-output';
import type { Input } from '$lib/sim/input';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import { nextEdge, type Wave } from '$lib/sim/wave';

// Lengths are in ticks of the internal clock, which is REFCLK divided by 1, 2, 4 or 8.
const NOMINAL_WINDOW = 8;
const SHORTEST_WINDOW = 6;
const LONGEST_WINDOW = 11;
const SEPD_WIDTH = 2;
/** How far the long-term correction can take the window from its nominal length. */
const PULL_RANGE = 0.6;

/** The shares of a pulse's distance from the middle that go into the two corrections. */
const PHASE_GAIN = 0.4;
const FREQUENCY_GAIN = 0.015;

/** After this many windows without a pulse the loop lets go and runs at the nominal rate. */
const WINDOWS_UNTIL_IDLE = 64;
const NO_PULSE = -1;

interface State {
  /** The length of a window at the present speed of the diskette, with fractions of a tick. */
  window: number;
  /** How far beyond its last whole tick the present window ought to end. */
  remainder: number;
  /** How many ticks before the end of the present window a pulse came. */
  pulseLead: number;
  emptyWindows: number;
}

function freeRunning(): State {
  return { window: NOMINAL_WINDOW, remainder: 0, pulseLead: NO_PULSE, emptyWindows: 0 };
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

class Fdc9216 implements Chip {
  readonly state = freeRunning();
  private readonly refclk: ClockInput;
  private readonly divisor: Input;
  private readonly dskd: Input;
  private readonly sepclk: ClockOutput;
  private readonly sepd: Output;
  private readonly windowEnd: Timer;
  private readonly windowMiddle: Timer;

  constructor(private readonly pins: Pins) {
    this.refclk = pins.clockInput('REFCLK', () => this.restart());
    this.divisor = pins.input(['CD0', 'CD1'], () => this.restart());
    this.dskd = pins.input('/DSKD', () => this.notePulse());
    this.sepclk = pins.clockOutput('SEPCLK');
    this.sepd = pins.output('/SEPD');
    this.windowEnd = pins.timer('window end', () => this.nextWindow());
    this.windowMiddle = pins.timer('window middle', () =>
      this.sepd.pulse(0, SEPD_WIDTH * this.tick, 1),
    );
  }

  powerOn(): void {
    this.sepclk.set(0);
    this.sepd.set(1);
    this.restart();
  }

  private get tick(): Time {
    return this.refclk.period << this.divisor.value;
  }

  /** The phase is fixed, so that it does not depend on how soon REFCLK was recognised. */
  private restart(): void {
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

  private nextWindow(): void {
    const { state, tick } = this;
    const { now } = this.pins;
    const hadPulse = state.pulseLead !== NO_PULSE;
    const level = this.sepclk.value ^ 1;
    this.sepclk.set(level);
    state.emptyWindows = hadPulse ? 0 : state.emptyWindows + 1;
    if (state.emptyWindows >= WINDOWS_UNTIL_IDLE && level === 1) return this.idle(now);

    const shift = hadPulse ? this.followPulse() : 0;
    const ideal = clamp(state.remainder + state.window + shift, SHORTEST_WINDOW, LONGEST_WINDOW);
    const ticks = Math.round(ideal);
    state.remainder = ideal - ticks;
    this.windowEnd.startAt(now + ticks * tick);
    if (hadPulse) this.windowMiddle.startAt(now + ((ticks - SEPD_WIDTH) >> 1) * tick);
  }

  /** Makes the long-term correction and returns the short-term one. */
  private followPulse(): number {
    const { state } = this;
    // The pulse is known only to the tick, so it is taken to lie in the middle of that.
    const lateness = state.window / 2 - (state.pulseLead + 0.5 + state.remainder);
    const window = state.window + FREQUENCY_GAIN * lateness;
    state.window = clamp(window, NOMINAL_WINDOW - PULL_RANGE, NOMINAL_WINDOW + PULL_RANGE);
    state.pulseLead = NO_PULSE;
    return PHASE_GAIN * lateness;
  }
}

export const fdc9216: ChipType = {
  name: 'FDC9216',
  pinout: ['/DSKD', 'SEPCLK', 'REFCLK', 'GND', 'CD0', 'CD1', '/SEPD', 'VCC'],
  supply: TTL_SUPPLY,
  create: (pins) => new Fdc9216(pins),
};
