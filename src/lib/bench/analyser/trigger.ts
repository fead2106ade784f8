import { HIGH, OPEN } from '$lib/sim/net';
import { type Channel, hexDigits } from './channels';

export const LINE_CONDITIONS = ['H', 'L', 'rising', 'falling', 'either'] as const;
export type LineCondition = (typeof LINE_CONDITIONS)[number];

/**
 * By channel, what must hold at one and the same moment: one of `LINE_CONDITIONS`, or for a bus
 * hex digits with X for any. With no condition the analyser triggers at once.
 */
export type Trigger = Readonly<Record<string, string>>;

/** The condition as it is kept, if the channel can meet it. */
export function readCondition(channel: Channel, text: string): string | undefined {
  const word = text.trim().toUpperCase();
  const width = channel.points.length;
  if (width === 1) return LINE_CONDITIONS.find((condition) => condition.toUpperCase() === word);
  const digits = /^([\dA-FX]+)H?$/.exec(word)?.[1];
  if (!digits || parseInt(digits.replaceAll('X', '0'), 16) >= 2 ** width) return undefined;
  const length = hexDigits(channel);
  // 0xC4 and XXC4 both leave only C4 on eight lines.
  return digits.padStart(length, '0').slice(-length);
}

interface LineTest {
  readonly line: number;
  /** Null for either. */
  readonly high: boolean | null;
  readonly edge: boolean;
}

function testsOf({ points }: Channel, condition: string, first: number): LineTest[] {
  if (points.length === 1) {
    const high = condition === 'either' ? null : condition === 'H' || condition === 'rising';
    return [{ line: first, high, edge: condition !== 'H' && condition !== 'L' }];
  }
  return points.flatMap((_, bit) => {
    const digit = condition[condition.length - 1 - (bit >> 2)];
    const high = Boolean(parseInt(digit, 16) & (1 << (bit & 3)));
    return digit === 'X' ? [] : [{ line: first + bit, high, edge: false }];
  });
}

/** As a TTL input reads it. */
export const readsHigh = (level: number): boolean => level === HIGH || level === OPEN;

/** Is given the levels of all lines, before and after one nanosecond's changes. */
export type Matcher = (before: Uint8Array, after: Uint8Array) => boolean;

export function matcherOf(channels: readonly Channel[], trigger: Trigger): Matcher {
  const tests: LineTest[] = [];
  let first = 0;
  for (const channel of channels) {
    if (Object.hasOwn(trigger, channel.name)) {
      tests.push(...testsOf(channel, trigger[channel.name], first));
    }
    first += channel.points.length;
  }
  return (before, after) => {
    for (let index = 0; index < tests.length; index++) {
      const { line, high, edge } = tests[index];
      const now = readsHigh(after[line]);
      if ((high !== null && now !== high) || (edge && now === readsHigh(before[line])))
        return false;
    }
    return true;
  };
}
