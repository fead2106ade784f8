import type { Circuit } from '$lib/sim/circuit';
import type { Observer } from '$lib/sim/net';
import { MS, type Time } from '$lib/sim/time';
import { Tip } from '../tip';
import type { Threshold } from './crossing';
import { COLUMNS, type Coupling, type ScopeSettings } from './settings';
import type { Term } from './trace';

/** AC coupling takes away the mean of this much time, or of one sweep if that is longer. */
export const COUPLING_TIME: Time = 20 * MS;

/** An input of the oscilloscope: its lead, its coupling and its inverter. */
export class Channel {
  readonly tip: Tip;
  private coupling: Coupling = 'dc';
  private gain = 1;
  private meanTime = COUPLING_TIME;
  /** The trigger asks at every edge, so its offset is renewed only once in `COUPLING_TIME`. */
  private held = { from: NaN, offset: 0 };

  constructor(circuit: Circuit, listener: Observer) {
    this.tip = new Tip(circuit, listener);
  }

  adjust(columnWidth: Time, coupling: Coupling = 'dc', inverted = false): void {
    this.tip.history.resolution = columnWidth;
    this.coupling = coupling;
    this.gain = inverted ? -1 : 1;
    this.meanTime = Math.max(COUPLING_TIME, COLUMNS * columnWidth);
    this.held.from = NaN;
  }

  /** What it gives to a sweep that is triggered at that time. */
  term(time: Time): Term {
    return { history: this.tip.history, gain: this.gain, offset: this.offset(time) };
  }

  /** The trigger's level and slope as they are at the tip, before coupling and inversion. */
  threshold({ level, slope }: ScopeSettings, time: Time): Threshold {
    const from = time - (time % COUPLING_TIME);
    if (from !== this.held.from) this.held = { from, offset: this.offset(from) };
    return {
      volts: this.held.offset + this.gain * level,
      rising: (slope === 'rising') === this.gain > 0,
    };
  }

  private offset(time: Time): number {
    return this.coupling === 'ac' ? this.tip.history.meanVolts(time - this.meanTime, time) : 0;
  }
}
