import { type Level, type Net, type Observer, OPEN, VOLTS } from './net';
import type { Time } from './time';
import { nextEdge, type Wave, waveLevel } from './wave';

/** A stretch of a signal. One that is finer than the resolution is a band from `min` to `max`. */
export interface Segment {
  start: Time;
  /** The time of its last change, after which the net is at `level` and `volts`. */
  settled: Time;
  level: Level;
  volts: number;
  min: number;
  max: number;
  /** A steady clock between `min` and `max`. */
  wave: Wave | null;
}

function levelAt({ wave, level }: Segment, time: Time): Level {
  return wave ? waveLevel(wave, time) : level;
}

/** How many edges lie between the two times: none, one, or two for any more. */
function fewEdges(wave: Wave, from: Time, to: Time): number {
  const first = nextEdge(wave, from);
  return Number(first < to) + Number(nextEdge(wave, first) < to);
}

/** The recent past of one net, in a ring of fixed size. */
export class History implements Observer {
  private readonly ring: Segment[];
  private count = 0;

  constructor(
    private readonly capacity: number,
    /** Changes that come closer than this share a segment. */
    public resolution: Time = 1,
  ) {
    this.ring = Array.from({ length: capacity }, () => ({
      start: 0,
      settled: 0,
      level: OPEN,
      volts: 0,
      min: 0,
      max: 0,
      wave: null,
    }));
  }

  get length(): number {
    return Math.min(this.count, this.capacity);
  }

  /** Segment 0 is the present one, 1 the one before. The object is reused later. */
  back(age: number): Segment {
    return this.ring[(this.count - 1 - age) % this.capacity];
  }

  clear(): void {
    this.count = 0;
  }

  onChange(net: Net, time: Time): void {
    const { wave, level } = net;
    const volts = net.volts;
    if (this.count > 0) {
      const last = this.back(0);
      const same = wave ? last.max === net.highVolts : last.level === level && last.volts === volts;
      if (same && last.wave === wave) return;
      if (time === last.start) this.count--;
      else if (!wave && !last.wave && time - last.start < this.resolution) {
        last.settled = time;
        last.level = level;
        last.volts = volts;
        last.min = Math.min(last.min, volts);
        last.max = Math.max(last.max, volts);
        return;
      }
    }
    const segment = this.ring[this.count++ % this.capacity];
    segment.start = segment.settled = time;
    segment.level = level;
    segment.volts = volts;
    segment.wave = wave;
    segment.min = wave ? VOLTS.low : volts;
    segment.max = wave ? net.highVolts : volts;
  }

  /** The level throughout, or `pulses` if it changed more than once. After one change, the new one. */
  levelSince(from: Time): Level | 'pulses' {
    if (this.length === 0) return OPEN;
    if (this.back(0).wave) return 'pulses';
    let changes = 0;
    for (let age = 1; age < this.length && this.back(age - 1).start > from; age++) {
      const segment = this.back(age);
      const next = this.back(age - 1);
      if (levelAt(segment, next.start - 1) !== levelAt(next, next.start)) changes++;
      if (segment.wave)
        changes += fewEdges(segment.wave, Math.max(segment.start, from), next.start);
      if (changes > 1) return 'pulses';
    }
    return this.back(0).level;
  }

  /** The mean voltage over as much of the span as is remembered. */
  meanVolts(from: Time, now: Time): number {
    let area = 0;
    let end = now;
    for (let age = 0; age < this.length && end > from; age++) {
      const { start, wave, volts, min, max } = this.back(age);
      const mean = wave ? min + ((max - min) * wave.high) / wave.period : volts;
      area += mean * (end - Math.max(start, from));
      end = Math.max(start, from);
    }
    if (end < now) return area / (now - end);
    return this.length > 0 ? this.back(0).volts : 0;
  }
}
