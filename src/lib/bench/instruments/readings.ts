// What the instruments show, as plain data.
import { CONFLICT, HIGH, type Level, LOW, OPEN } from '$lib/sim/net';
import type { Time } from '$lib/sim/time';

export const LEVEL_READINGS = ['H', 'L', 'open', 'conflict', 'pulses'] as const;
export type LevelReading = (typeof LEVEL_READINGS)[number];

const LEVEL_NAMES = { [LOW]: 'L', [HIGH]: 'H', [OPEN]: 'open', [CONFLICT]: 'conflict' } as const;

export function levelReading(level: Level | 'pulses'): LevelReading {
  return level === 'pulses' ? level : LEVEL_NAMES[level];
}

export interface ProbeReading {
  readonly point: string | null;
  readonly level: LevelReading;
  /** The pulse lamp, which stays lit for a moment after any edge. */
  readonly flash: boolean;
}

export type MeterMode = 'volts' | 'ohms';

export interface MeterReading {
  readonly mode: MeterMode;
  readonly red: string | null;
  /** Null is 0 V. */
  readonly black: string | null;
  /** Volts or ohms; null for no connection. */
  readonly value: number | null;
}

export interface StopwatchReading {
  readonly elapsed: Time;
  readonly running: boolean;
  /** It runs for as long as the logic probe shows H. */
  readonly gated: boolean;
}

export interface MagnifierReading {
  readonly point: string | null;
  /** The type number on an IC. */
  readonly chip: string | null;
  /** The ohms or farads that a part is marked with. */
  readonly value: number | null;
  /** An IC's notch, or the cable's red edge, is at the wrong end. */
  readonly reversed: boolean;
}
