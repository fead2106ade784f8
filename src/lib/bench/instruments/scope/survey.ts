import type { History } from '$lib/sim/history';
import { type Net, type Observer, VOLTS } from '$lib/sim/net';
import { MS, type Time } from '$lib/sim/time';
import { FallingEdges } from '../falling-edges';
import { measure } from './measure';
import { COLUMNS, COLUMNS_PER_DIVISION, TIME_STEPS, type Trace } from './settings';
import { emptyTrace, paint } from './trace';

const EDGES = 3;
/** Long enough for three index pulses. */
const PATIENCE = 700 * MS;
/** An analogue signal is watched for more than a turn of the diskette. */
const ANALOGUE_TIME = 240 * MS;

export interface Findings {
  readonly min: number;
  readonly max: number;
  /** Null if the signal does not repeat. */
  readonly period: Time | null;
  readonly analogue: boolean;
}

/** Watches one channel's signal for a while. */
export class Survey implements Observer {
  private readonly edges = new FallingEdges(EDGES);
  private min = Infinity;
  private max = -Infinity;
  private analogueFrom: Time | null = null;

  constructor(
    private readonly history: History,
    private readonly start: Time,
  ) {}

  onChange(net: Net, time: Time): void {
    this.edges.onChange(net, time);
    if (net.analogue) this.analogueFrom ??= time;
    this.min = Math.min(this.min, net.wave ? VOLTS.low : net.volts);
    this.max = Math.max(this.max, net.wave ? net.highVolts : net.volts);
  }

  /** When it had seen enough, or when it will give up. */
  end(now: Time): Time {
    if (this.analogueFrom !== null) return this.analogueFrom + ANALOGUE_TIME;
    const deadline = this.start + PATIENCE;
    return this.edges.until(Math.min(now, deadline))[EDGES - 1] ?? deadline;
  }

  findings(now: Time): Findings {
    if (this.analogueFrom !== null) return this.analogueFindings(this.analogueFrom, now);
    const times = this.edges.until(now);
    const cycles = times.length - 1;
    const period = cycles < 1 ? null : (times[cycles] - times[0]) / cycles;
    return { min: this.min, max: this.max, period, analogue: false };
  }

  /** Does what a person would: looks at the envelope, then closely at where it is widest. */
  private analogueFindings(from: Time, now: Time): Findings {
    const look = (start: Time, width: Time): Trace => {
      const trace = emptyTrace();
      paint(trace, [{ history: this.history, gain: 1, offset: 0 }], { start, width }, now);
      return trace;
    };
    const coarse = ANALOGUE_TIME / COLUMNS;
    const envelope = look(from, coarse);
    const { low = this.min, high = this.max } = measure(envelope, coarse) ?? {};
    const peak = Math.max(0, envelope.findIndex((volts) => volts >= high - (high - low) / 10) >> 1);
    const peakAt = from + (peak + 0.5) * coarse;

    let period: Time | null = null;
    for (const step of TIME_STEPS) {
      const width = step / COLUMNS_PER_DIVISION;
      if (period !== null || width > coarse) break;
      const start = Math.min(peakAt, from + ANALOGUE_TIME - COLUMNS * width);
      const seen = measure(look(start, width), width);
      // Ripple on a slow signal is not its period.
      if (seen && seen.high - seen.low > (high - low) / 2) period = seen.period;
    }
    return { min: low, max: high, period, analogue: true };
  }
}
