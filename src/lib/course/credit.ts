// Which points a learner has earned, small enough for an LMS to keep. Credit only ever grows.
import { cellsOf, isRight, type SheetRecord } from './grading';
import type { Worksheet } from './worksheet';

/** SCORM 1.2 keeps so many characters of `cmi.suspend_data`. */
export const CREDIT_LIMIT = 4096;
const VERSION = 'v1';

/** By sheet or job, one bit a point. */
export type Credit = ReadonlyMap<string, bigint>;

/** A sheet or a job that is scored. */
export interface Scored {
  readonly key: string;
  /** Which of its points the work in this browser earns. */
  readonly points: readonly boolean[];
  /** A job may be over without all its points. It is kept as one more bit. */
  readonly over?: boolean;
}

export interface Score {
  readonly earned: number;
  readonly possible: number;
  readonly complete: boolean;
}

const hasBit = (bits: bigint | undefined, index: number): boolean =>
  ((bits ?? 0n) >> BigInt(index)) % 2n === 1n;

export function scoredSheet(sheet: Worksheet, record: SheetRecord): Scored {
  return { key: sheet.id, points: cellsOf(sheet).map((cell) => isRight(cell, record)) };
}

export function scoredJob(
  id: string,
  { earned, possible, over }: { earned: number; possible: number; over: boolean },
): Scored {
  // The id of a teacher's own job is hundreds of characters long.
  const hash = [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 0);
  const points = Array.from({ length: possible }, (_, index) => index < earned);
  return { key: `_${hash.toString(36)}`, points, over };
}

export function withWork(credit: Credit, work: readonly Scored[]): Credit {
  const merged = work.map(({ key, points, over }): [string, bigint] => [
    key,
    [...points, over].reduce(
      (bits, has, index) => (has ? bits | (1n << BigInt(index)) : bits),
      credit.get(key) ?? 0n,
    ),
  ]);
  return new Map(merged.filter(([, bits]) => bits > 0n));
}

export function creditedPoints(credit: Credit, { key, points }: Scored): boolean[] {
  return points.map((_, index) => hasBit(credit.get(key), index));
}

export function scoreOf(credit: Credit, work: readonly Scored[]): Score {
  const points = work.flatMap((scored) => creditedPoints(credit, scored));
  const isFinished = (scored: Scored): boolean =>
    creditedPoints(credit, scored).every(Boolean) ||
    (scored.over !== undefined && hasBit(credit.get(scored.key), scored.points.length));
  return {
    earned: points.filter(Boolean).length,
    possible: points.length,
    complete: work.every(isFinished),
  };
}

/** As `v1 a6.2:7 a6.3:1f0`. What does not fit is left off. */
export function writeCredit(credit: Credit): string {
  return [...credit]
    .map(([key, bits]) => ` ${key}:${bits.toString(16)}`)
    .reduce(
      (text, entry) => (text.length + entry.length > CREDIT_LIMIT ? text : text + entry),
      VERSION,
    );
}

/** Null if a newer version wrote it. What is damaged counts for nothing. */
export function readCredit(text: string): Credit | null {
  const [version, ...entries] = text.slice(0, CREDIT_LIMIT).split(' ');
  if (/^v\d+$/.test(version) && version !== VERSION) return null;
  return new Map(
    entries.flatMap((entry): [string, bigint][] => {
      const [, key, bits] = /^(.+):([\da-f]+)$/.exec(entry) ?? [];
      return key ? [[key, BigInt(`0x${bits}`)]] : [];
    }),
  );
}
