import { NEVER, type Time } from '$lib/sim/time';
import type { Channel } from './channel';
import {
  COLUMNS,
  COLUMNS_PER_DIVISION,
  type ScopeSettings,
  type Trace,
  TRIGGER_DIVISION,
} from './settings';
import { emptyTrace, paint, type Term } from './trace';

/** What the beam has drawn of one channel, or of the sum of two, since a knob was turned. */
export class Picture {
  readonly trace = emptyTrace();
  /** All that the last few sweeps have covered. */
  afterglow: Trace | null = null;
  private readonly width: Time;
  private trigger: Time = NEVER;
  private terms: Term[] = [];
  /** The columns before this one are final for the present sweep. */
  private first = 0;

  constructor(
    private readonly channels: readonly Channel[],
    { timePerDivision }: ScopeSettings,
  ) {
    this.width = timePerDivision / COLUMNS_PER_DIVISION;
  }

  /** Draws a sweep as far as it has come, over the one before. */
  sweep(trigger: Time, now: Time): void {
    if (trigger !== this.trigger) {
      this.trigger = trigger;
      this.terms = this.channels.map((channel) => channel.term(trigger));
      this.first = 0;
    }
    const { trace, width, first } = this;
    const start = this.startOf(trigger);
    const reached = Math.max(0, Math.min(Math.ceil((now - start) / width), COLUMNS));
    trace.fill(NaN, 2 * first, 2 * reached);
    paint(trace, this.terms, { start, width, first }, now);
    // The last column is unfinished, and a segment that began in the one before may yet grow.
    this.first = Math.max(0, reached - 2);
  }

  /** Lets earlier sweeps glow behind the one that has just been completed. */
  glow(triggers: readonly Time[], now: Time): void {
    const afterglow = triggers.length > 0 ? this.trace.slice() : null;
    this.afterglow = afterglow;
    if (!afterglow) return;
    for (const trigger of triggers) {
      paint(afterglow, this.terms, { start: this.startOf(trigger), width: this.width }, now);
    }
  }

  private startOf(trigger: Time): Time {
    return trigger - TRIGGER_DIVISION * COLUMNS_PER_DIVISION * this.width;
  }
}
