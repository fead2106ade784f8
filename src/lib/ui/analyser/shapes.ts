// Traces to SVG paths. The work depends on the width in pixels, not on the number of changes.
import { FLOATING, indexAt, type Trace } from '$lib/bench/analyser/capture';
import { hex } from '$lib/bench/hex';
import { CONFLICT, HIGH, LOW, OPEN } from '$lib/sim/net';
import type { Time } from '$lib/sim/time';

/** A stretch of time, drawn across so many pixels. */
export interface Scale {
  readonly from: Time;
  readonly to: Time;
  readonly width: number;
}

export interface Span {
  readonly start: Time;
  readonly end: Time;
  readonly text: string;
  /** Shown where there is no room for the text. */
  readonly short?: string;
  readonly tone: 'plain' | 'quiet' | 'accent' | 'good' | 'bad';
}

/** The pixels that one entry of a trace takes, or, with no index, several that are too close. */
interface Stretch {
  readonly left: number;
  right: number;
  readonly index: number | null;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly text: string;
  readonly tone: Span['tone'] | 'dense' | 'open';
}

/** In pixels. */
const FINEST_PULSE = 1.5;
const FINEST_BOX = 4;
const CHARACTER_WIDTH = 6.7;
const TICK_DISTANCE = 84;

export function xOf({ from, to, width }: Scale, time: Time): number {
  return Math.round(((time - from) / (to - from)) * width * 10) / 10;
}

export function timeAt({ from, to, width }: Scale, x: number): Time {
  return from + (x / width) * (to - from);
}

function stretchesOf(times: ArrayLike<Time>, scale: Scale, finest: number): Stretch[] {
  const stretches: Stretch[] = [];
  const xAt = (index: number): number =>
    index < times.length
      ? Math.max(0, Math.min(scale.width, xOf(scale, times[index])))
      : scale.width;
  for (let index = indexAt(times, scale.from); index < times.length && times[index] < scale.to;) {
    const left = xAt(index);
    const beyond = indexAt(times, timeAt(scale, left + finest));
    // One short entry is drawn as it is; only several in a row make a band.
    const dense = beyond > index + 1;
    const next = dense ? beyond : index + 1;
    const last = stretches.at(-1);
    if (dense && last?.index === null) last.right = xAt(next);
    else stretches.push({ left, right: xAt(next), index: dense ? null : index });
    index = next;
  }
  return stretches;
}

export type LinePaths = Record<'line' | 'high' | 'open' | 'conflict' | 'dense', string>;

export function linePaths({ times, values }: Trace, scale: Scale, height: number): LinePaths {
  const paths = { line: '', high: '', open: '', conflict: '', dense: '' };
  let y: number | null = null;
  for (const { left, right, index } of stretchesOf(times, scale, FINEST_PULSE)) {
    const block = `M${left} 0H${Math.max(right, left + 1)}V${height}H${left}z`;
    const level = index === null ? null : values[index];
    if (level === HIGH) paths.high += block;
    if (level === CONFLICT) paths.conflict += block;
    if (level === null) paths.dense += block;
    const next: number = level === LOW ? height : level === HIGH ? 0 : height / 2;
    if (level !== null && y !== null) paths.line += `M${left} ${y}V${next}`;
    if (level !== null) paths[level === OPEN ? 'open' : 'line'] += `M${left} ${next}H${right}`;
    y = level === null ? null : next;
  }
  return paths;
}

function fitting(left: number, right: number, ...texts: (string | undefined)[]): string {
  return texts.find((text) => text && text.length * CHARACTER_WIDTH + 3 <= right - left) ?? '';
}

export function numberText(value: number, digits: number): string {
  if (value >= 0) return hex(value, digits);
  return (value === FLOATING ? 'Z' : '?').repeat(digits);
}

export function busBoxes({ times, values }: Trace, digits: number, scale: Scale): Box[] {
  return stretchesOf(times, scale, FINEST_BOX).map(({ left, right, index }) => {
    if (index === null) return { left, right, text: '', tone: 'dense' };
    const value = values[index];
    if (value === FLOATING) return { left, right, text: '', tone: 'open' };
    const text = fitting(left, right, numberText(value, digits));
    return { left, right, text, tone: value < 0 ? 'bad' : 'plain' };
  });
}

/** `starts` are the spans' start times. */
export function spanBoxes(spans: readonly Span[], starts: Float64Array, scale: Scale): Box[] {
  return stretchesOf(starts, scale, FINEST_BOX).flatMap(({ left, right, index }): Box[] => {
    if (index === null) return [{ left, right, text: '', tone: 'dense' }];
    const { end, text, short, tone } = spans[index];
    const edge = Math.min(right, xOf(scale, end));
    if (edge < left || end <= scale.from) return [];
    return [{ left, right: edge, text: fitting(left, edge, text, short), tone }];
  });
}

/** With pointed ends, as buses are drawn. */
export function boxPath({ left, right }: Box, height: number): string {
  const point = Math.min(2.5, (right - left) / 2);
  const middle = height / 2;
  return `M${left} ${middle}L${left + point} 0H${right - point}L${right} ${middle}L${right - point} ${height}H${left + point}z`;
}

/** A round time that takes at least so many pixels. */
export function roundStep({ from, to, width }: Scale, pixels = TICK_DISTANCE): Time {
  const least = Math.max(1, ((to - from) * pixels) / width);
  const decade = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].find((factor) => factor * decade >= least)! * decade;
}

export function ticksOf(scale: Scale, step: Time): Time[] {
  const first = Math.ceil(scale.from / step);
  const count = Math.floor(scale.to / step) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}
