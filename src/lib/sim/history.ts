import { type Analogue, meanOf, widenByPeaks } from './analogue';
import { HIGH, type Level, levelOfVolts, LOW, type Net, type Observer, OPEN, VOLTS } from './net';
import type { Time } from './time';
import { nextEdge, type Wave, waveLevel } from './wave';

/** A stretch of a signal. One that is finer than the resolution is a band from `min` to `max`. */
export interface Segment {
  start: Time;
  /** The time of its last change, after which the net is at `level` and `volts`. */
  settled: Time;
  level: Level;
  volts: number;
  /** Volts times nanoseconds from `start` until `settled`. */
  area: number;
  min: number;
  max: number;
  /** A steady clock between `min` and `max`. */
  wave: Wave | null;
  /** A voltage that varies; the other fields only tell how it began. */
  analogue: Analogue | null;
}

function levelAt({ wave, level }: Segment, time: Time): Level {
  return wave ? waveLevel(wave, time) : level;
}

/** For a band, the voltage at which it has settled. */
export function voltsAt({ analogue, wave, volts, min, max }: Segment, time: Time): number {
  if (analogue) return analogue.volts(time);
  if (wave) return waveLevel(wave, time) ? max : min;
  return volts;
}

/** How many edges lie between the two times: none, one, or two for any more. */
function fewEdges(wave: Wave, from: Time, to: Time): number {
  const first = nextEdge(wave, from);
  return Number(first < to) + Number(nextEdge(wave, first) < to);
}

function levelOfSignal(signal: Analogue, from: Time, to: Time): Level | 'pulses' {
  const range = { min: Infinity, max: -Infinity };
  widenByPeaks(range, signal, from, to);
  const [lowest, highest] = [levelOfVolts(range.min), levelOfVolts(range.max)];
  if (lowest === LOW && highest === HIGH) return 'pulses';
  return lowest === OPEN ? highest : lowest;
}

function meanOfSegment(segment: Segment, from: Time, to: Time): number {
  const { analogue, wave, start, settled, area, volts, min, max } = segment;
  if (analogue) return meanOf(analogue, from, to);
  if (wave) return min + ((max - min) * wave.high) / wave.period;
  if (from >= settled || start === settled) return volts;
  const unsettled = (Math.min(settled, to) - from) / (to - from);
  return (unsettled * area) / (settled - start) + (1 - unsettled) * volts;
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
      area: 0,
      min: 0,
      max: 0,
      wave: null,
      analogue: null,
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
    const { signal, analogue, volts } = net;
    const wave = signal === null ? net.wave : null;
    const level = signal === null ? net.level : levelOfVolts(volts);
    if (this.count > 0) {
      const last = this.back(0);
      const same = wave ? last.max === net.highVolts : last.level === level && last.volts === volts;
      if (last.analogue === analogue && (analogue || (same && last.wave === wave))) return;
      const plain = !wave && !last.wave && !analogue && !last.analogue;
      if (time === last.start) this.count--;
      else if (plain && time - last.start < this.resolution) {
        last.area += last.volts * (time - last.settled);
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
    segment.area = 0;
    segment.wave = wave;
    segment.analogue = analogue;
    segment.min = wave ? VOLTS.low : volts;
    segment.max = wave ? net.highVolts : volts;
  }

  /** The level throughout, or `pulses` if it changed more than once. After one change, the new one. */
  levelSince(from: Time, now: Time = from): Level | 'pulses' {
    if (this.length === 0) return OPEN;
    const { wave, analogue, start } = this.back(0);
    if (wave) return 'pulses';
    if (analogue) return levelOfSignal(analogue, Math.max(start, from), Math.max(start, now));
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
      const segment = this.back(age);
      const begin = Math.max(segment.start, from);
      if (begin >= end) continue;
      area += meanOfSegment(segment, begin, end) * (end - begin);
      end = begin;
    }
    if (end < now) return area / (now - end);
    return this.length > 0 ? this.back(0).volts : 0;
  }
}
