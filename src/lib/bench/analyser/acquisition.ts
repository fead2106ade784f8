// One capture in the making. The changes of a nanosecond are judged together once it is over, and
// a steady clock's edges are filled in from its wave. So neither the order of simultaneous events
// nor a shortcut leaves a mark on the result.
import type { Net } from '$lib/sim/net';
import { NEVER, type Time } from '$lib/sim/time';
import { nextEdge, type Wave, waveLevel } from '$lib/sim/wave';
import type { Capture } from './capture';
import { ChangeMemory, MEMORY_DEPTH } from './memory';
import type { AnalyserSettings } from './settings';
import { type Matcher, matcherOf } from './trigger';

/** Clocks that alone have not met the trigger in so many steps only repeat themselves. */
const CLOCK_PATIENCE = 4096;

export class Acquisition {
  triggeredAt: Time | null = null;
  finished = false;
  private memory: ChangeMemory | null = null;
  private start: Time;
  private end: Time = NEVER;
  private full = false;
  private readonly lead: Time;
  /** How much of the memory the time before the trigger may take. */
  private readonly leadDepth: number;
  private readonly matches: Matcher;
  /** The nanosecond that is not over yet, with the levels before it and as they are now. */
  private moment: Time;
  private readonly before: Uint8Array;
  private readonly levels: Uint8Array;
  private readonly waves: (Wave | null)[];
  private nextClockEdge: Time = NEVER;
  private clockSteps = 0;

  constructor(
    readonly settings: AnalyserSettings,
    now: Time,
    private readonly depth = MEMORY_DEPTH,
  ) {
    const { channels, trigger, length, pretrigger } = settings;
    const share = Object.keys(trigger).length > 0 ? pretrigger / 100 : 0;
    this.lead = Math.round(length * share);
    this.leadDepth = depth * share;
    this.matches = matcherOf(channels, trigger);
    this.start = this.moment = now;
    this.waves = channels.flatMap(({ points }) => points.map(() => null));
    this.before = new Uint8Array(this.waves.length);
    this.levels = new Uint8Array(this.waves.length);
  }

  hear(line: number, { wave, level }: Net, time: Time): void {
    if (time > this.moment) this.advance(time);
    this.clockSteps = 0;
    this.levels[line] = wave ? waveLevel(wave, time) : level;
    if (wave === this.waves[line]) return;
    this.waves[line] = wave;
    this.followClocks();
  }

  /** Nothing more will happen before this time. */
  advance(time: Time): void {
    while (this.moment < time && !this.finished) {
      this.closeMoment();
      const futile = this.triggeredAt === null && this.clockSteps > CLOCK_PATIENCE;
      const next = futile ? Math.max(this.nextClockEdge, time - this.lead) : this.nextClockEdge;
      this.moment = Math.min(time, next);
      if (this.moment > this.end) this.finished = true;
      else if (this.moment >= this.nextClockEdge) this.followClocks();
    }
  }

  /** Ends it with what there is. Without a trigger, that is the time just past. */
  stop(now: Time): void {
    this.advance(now);
    if (this.finished) return;
    this.closeMoment();
    this.triggeredAt ??= now;
    this.end = Math.min(this.end, now);
    this.finished = true;
  }

  /** Once it is finished. */
  result(): Capture {
    const at = this.triggeredAt!;
    const traces = this.memory!.traces(this.start, at);
    const channels = this.settings.channels.map((channel) => ({
      ...channel,
      lines: traces.splice(0, channel.points.length),
    }));
    return { at, start: this.start - at, end: this.end - at, full: this.full, channels };
  }

  private followClocks(): void {
    const { waves, moment } = this;
    this.clockSteps++;
    this.nextClockEdge = NEVER;
    for (let line = 0; line < waves.length; line++) {
      const wave = waves[line];
      if (!wave) continue;
      this.levels[line] = waveLevel(wave, moment);
      this.nextClockEdge = Math.min(this.nextClockEdge, nextEdge(wave, moment));
    }
  }

  private closeMoment(): void {
    const { before, levels, moment } = this;
    // What the lines show as they are connected is where they start, not an edge.
    if (!this.memory) before.set(levels);
    const memory = (this.memory ??= new ChangeMemory(this.depth + 2 * levels.length, levels));
    if (this.triggeredAt === null) {
      this.dropOldChanges(memory);
      if (this.matches(before, levels)) {
        this.triggeredAt = moment;
        this.end = moment + this.settings.length - this.lead;
      }
    }
    for (let line = 0; line < levels.length; line++) {
      if (levels[line] !== before[line]) memory.add(moment, line, (before[line] = levels[line]));
    }
    if (this.triggeredAt !== null && memory.size >= this.depth) {
      this.end = moment;
      this.full = this.finished = true;
    }
  }

  private dropOldChanges(memory: ChangeMemory): void {
    // One nanosecond is always kept, so that the edge that triggers is seen as one.
    this.start = Math.max(this.start, this.moment - Math.max(1, this.lead));
    memory.forgetUpTo(this.start);
    while (memory.size > this.leadDepth) memory.forgetUpTo((this.start = memory.oldest));
  }
}
