import { type Net, type Observer, VOLTS } from '$lib/sim/net';
import { MS, type Time } from '$lib/sim/time';
import { FallingEdges } from '../falling-edges';
import { DEFAULT_SETTINGS, type ScopeSettings, TIME_STEPS, VOLT_STEPS } from './settings';

const EDGES = 3;
/** Long enough for three index pulses. */
const PATIENCE = 700 * MS;
/** A period is to take up at most so many divisions. */
const PERIOD_DIVISIONS = 5;

/** Watches one channel's signal for a while. */
export class Survey implements Observer {
  private readonly edges = new FallingEdges(EDGES);
  private min = Infinity;
  private max = -Infinity;

  constructor(private readonly start: Time) {}

  onChange(net: Net, time: Time): void {
    this.edges.onChange(net, time);
    this.min = Math.min(this.min, net.wave ? VOLTS.low : net.volts);
    this.max = Math.max(this.max, net.wave ? net.highVolts : net.volts);
  }

  /** When it had seen enough, or when it will give up. */
  end(now: Time): Time {
    const deadline = this.start + PATIENCE;
    return this.edges.until(Math.min(now, deadline))[EDGES - 1] ?? deadline;
  }

  /** Null if the signal does not repeat. */
  period(now: Time): Time | null {
    const times = this.edges.until(now);
    return times.length < 2 ? null : (times[times.length - 1] - times[0]) / (times.length - 1);
  }

  /** To a tenth of a volt. */
  get middle(): number {
    return Math.round((this.min + this.max) * 5) / 10;
  }

  voltsPerDivision(divisions: number): number {
    const peak = Math.max(VOLTS.high, this.max, -this.min);
    return VOLT_STEPS.find((step) => peak <= step * divisions) ?? VOLT_STEPS.at(-1)!;
  }

  get negative(): boolean {
    return this.min < 0;
  }
}

/** Settings that show what was surveyed. An unused channel has no survey. */
export function settingsFor(surveys: readonly (Survey | null)[], now: Time): ScopeSettings {
  const both = surveys.every((survey) => survey);
  const volts = (survey: Survey | null): number => survey?.voltsPerDivision(both ? 3 : 6) ?? 2;
  const zero = (survey: Survey | null, position: number): number =>
    survey?.negative ? position + (both ? 3 : 6) : position;
  const settings: ScopeSettings = {
    ...DEFAULT_SETTINGS,
    voltsPerDivision1: volts(surveys[0]),
    voltsPerDivision2: volts(surveys[1]),
    position1: zero(surveys[0], both ? 0 : -3),
    position2: zero(surveys[1], -3),
    source: surveys[0] || !surveys[1] ? 1 : 2,
  };
  // The slower signal triggers, so that both stand still if one is derived from the other.
  const periods = surveys.map((survey) => survey?.period(now) ?? 0);
  const period = Math.max(...periods);
  if (period === 0) return settings;
  const slower = periods.indexOf(period);
  return {
    ...settings,
    timePerDivision: TIME_STEPS.find((step) => period <= step * PERIOD_DIVISIONS)!,
    source: slower === 0 ? 1 : 2,
    level: surveys[slower]!.middle,
  };
}
