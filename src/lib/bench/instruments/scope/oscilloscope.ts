// A two-channel storage oscilloscope. It causes no events of its own: it catches up with the
// sweeps that have passed whenever a signal changes or someone looks at the screen.
import type { Circuit } from '$lib/sim/circuit';
import type { Net } from '$lib/sim/net';
import { MS, NEVER, type Time } from '$lib/sim/time';
import { nextFall, nextRise } from '$lib/sim/wave';
import { Tip } from '../tip';
import { settingsFor, Survey } from './auto-set';
import {
  type ChannelNumber,
  COLUMNS_PER_DIVISION,
  DEFAULT_SETTINGS,
  DIVISIONS,
  type ScopeReading,
  type ScopeSettings,
  type Trace,
  TRIGGER_DIVISION,
} from './settings';
import { emptyTrace, paint } from './trace';

/** No eye follows more sweeps than one in this time. */
const HOLD_OFF = 20 * MS;
/** Auto mode waits for a trigger as long as a sweep takes, within these bounds. */
const AUTO_WAIT = { least: 60 * MS, most: 500 * MS };

export class Oscilloscope {
  settings = DEFAULT_SETTINGS;
  private readonly tips: Tip[];
  private readonly traces = [emptyTrace(), emptyTrace()];
  private status: ScopeReading['status'] = 'free';
  /** From this time on a trigger counts. */
  private armedAt: Time = 0;
  /** The trigger time of the sweep under way. */
  private sweepAt: Time = NEVER;
  private surveys: (Survey | null)[] | null = null;
  private surveyedFrom: Time = 0;

  constructor(private readonly circuit: Circuit) {
    this.tips = [0, 1].map(
      (index) => new Tip(circuit, { onChange: (net, time) => this.onChange(index, net, time) }),
    );
    this.set({});
  }

  get points(): (string | null)[] {
    return this.tips.map((tip) => tip.point);
  }

  touch(channel: ChannelNumber, point: string | null): void {
    this.catchUp(this.circuit.now);
    this.surveys = null;
    this.tips[channel - 1].touch(point);
    this.restart(this.circuit.now);
  }

  set(changes: Partial<ScopeSettings>): void {
    const { now } = this.circuit;
    this.catchUp(now);
    this.surveys = null;
    this.settings = { ...this.settings, ...changes };
    // The knobs for height only change how the stored picture is drawn.
    const keys = Object.keys(changes);
    if (keys.length === 0 || !keys.every((key) => /^(volts|position)/.test(key))) this.restart(now);
  }

  autoSet(): void {
    const { circuit } = this;
    this.catchUp(circuit.now);
    this.surveyedFrom = circuit.now;
    this.surveys = this.points.map((point) => {
      if (!point) return null;
      const survey = new Survey(circuit.now);
      survey.onChange(circuit.net(point), circuit.now);
      return survey;
    });
  }

  read(): ScopeReading {
    this.catchUp(this.circuit.now);
    const status = this.surveys ? 'searching' : this.status;
    return { points: this.points, settings: this.settings, status };
  }

  /** The picture of each channel. A slow sweep is seen moving over the one before. */
  screen(): (Trace | null)[] {
    const { now } = this.circuit;
    this.catchUp(now);
    if (this.sweepAt !== NEVER) this.paintSweep(this.sweepAt, now);
    return this.tips.map((tip, index) => (tip.point ? this.traces[index].slice() : null));
  }

  private get leadTime(): Time {
    return TRIGGER_DIVISION * this.settings.timePerDivision;
  }

  private get sweepTime(): Time {
    return DIVISIONS.across * this.settings.timePerDivision;
  }

  private get columnWidth(): Time {
    return this.settings.timePerDivision / COLUMNS_PER_DIVISION;
  }

  private get autoWait(): Time {
    return Math.min(Math.max(this.sweepTime, AUTO_WAIT.least), AUTO_WAIT.most);
  }

  private restart(now: Time): void {
    for (const tip of this.tips) tip.history.resolution = this.columnWidth;
    for (const trace of this.traces) trace.fill(NaN);
    this.status = 'waiting';
    this.sweepAt = NEVER;
    // A single sweep must not miss its one edge; the others first record what lies before theirs.
    this.armedAt = this.settings.mode === 'single' ? now : now + this.leadTime;
  }

  private onChange(index: number, net: Net, time: Time): void {
    this.catchUp(time);
    this.surveys?.[index]?.onChange(net, time);
    const { source, slope, level } = this.settings;
    const { history } = this.tips[index];
    if (index !== source - 1 || this.sweepAt !== NEVER || time < this.armedAt) return;
    if (history.length === 0 || net.wave || history.back(0).wave) return;
    const wasAbove = history.back(0).volts > level;
    if (wasAbove === net.volts > level || wasAbove !== (slope === 'falling')) return;
    this.sweepAt = time;
    this.status = 'triggered';
  }

  /** The signals have not changed since the last call. When it is called makes no difference. */
  private catchUp(now: Time): void {
    if (this.surveys) this.concludeSurveys(this.surveys, now);
    let lastComplete = NEVER;
    while (this.sweepAt !== NEVER || this.findTrigger(now)) {
      const end = this.sweepAt - this.leadTime + this.sweepTime;
      if (end > now) break;
      lastComplete = this.sweepAt;
      this.sweepAt = NEVER;
      const single = this.settings.mode === 'single';
      this.armedAt = single ? NEVER : Math.max(end, lastComplete + HOLD_OFF);
      if (single) this.status = 'stopped';
    }
    // Of many sweeps only the last can be seen.
    if (lastComplete !== NEVER) this.paintSweep(lastComplete, now);
  }

  private concludeSurveys(surveys: readonly (Survey | null)[], now: Time): void {
    let end = this.surveyedFrom;
    for (const survey of surveys) end = Math.max(end, survey?.end(now) ?? 0);
    if (end > now) return;
    this.settings = settingsFor(surveys, end);
    this.surveys = null;
    this.restart(end);
  }

  /** Starts a sweep at an edge of a steady clock, or because auto mode has waited long enough. */
  private findTrigger(now: Time): boolean {
    if (this.armedAt > now) return false;
    const edge = this.clockEdge();
    const timeOut = this.armedAt + this.autoWait;
    const auto = this.settings.mode === 'auto';
    const trigger = auto ? Math.min(edge, timeOut) : edge;
    if (trigger > now) {
      if (timeOut <= now) this.status = 'waiting';
      return false;
    }
    this.sweepAt = trigger;
    this.status = trigger === edge ? 'triggered' : 'free';
    return true;
  }

  private clockEdge(): Time {
    const { source, slope, level } = this.settings;
    const { history } = this.tips[source - 1];
    if (history.length === 0) return NEVER;
    const { wave, start, min, max } = history.back(0);
    if (!wave || level < min || level >= max) return NEVER;
    return (slope === 'rising' ? nextRise : nextFall)(wave, Math.max(start, this.armedAt - 1));
  }

  private paintSweep(trigger: Time, now: Time): void {
    const start = trigger - this.leadTime;
    this.tips.forEach(({ history }, index) => {
      paint(this.traces[index], history, start, this.columnWidth, now);
    });
  }
}
