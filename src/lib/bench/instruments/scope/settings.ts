import { MS, SECOND, type Time, US } from '$lib/sim/time';

/** The graticule. With twelve divisions, two index pulses fit at 20 ms a division. */
export const DIVISIONS = { across: 12, up: 8 } as const;
/** The trigger point lies so many divisions from the left edge. */
export const TRIGGER_DIVISION = 1;
export const COLUMNS_PER_DIVISION = 50;
export const COLUMNS = DIVISIONS.across * COLUMNS_PER_DIVISION;

const decade = (unit: Time): Time[] => [1, 2, 5, 10, 20, 50, 100, 200, 500].map((n) => n * unit);
export const TIME_STEPS: readonly Time[] = [
  50,
  100,
  200,
  500,
  ...decade(US),
  ...decade(MS),
  SECOND,
];
export const VOLT_STEPS: readonly number[] = [0.1, 0.2, 0.5, 1, 2, 5];

export const TRIGGER_MODES = ['auto', 'normal', 'single'] as const;
export type ChannelNumber = 1 | 2;

export interface ScopeSettings {
  readonly timePerDivision: Time;
  readonly voltsPerDivision1: number;
  readonly voltsPerDivision2: number;
  /** Where 0 V lies, in divisions above the centre line. */
  readonly position1: number;
  readonly position2: number;
  /** Setting `single` arms it again. */
  readonly mode: (typeof TRIGGER_MODES)[number];
  readonly source: ChannelNumber;
  readonly slope: 'rising' | 'falling';
  /** In volts. */
  readonly level: number;
}

export const DEFAULT_SETTINGS: ScopeSettings = {
  timePerDivision: 1 * MS,
  voltsPerDivision1: 2,
  voltsPerDivision2: 2,
  position1: 0,
  position2: -3,
  mode: 'auto',
  source: 1,
  slope: 'falling',
  level: 1.5,
};

export interface ScopeReading {
  readonly points: readonly (string | null)[];
  readonly settings: ScopeSettings;
  /**
   * `triggered`: the picture stands. `free`: auto mode found no trigger. `waiting`: for one.
   * `stopped`: a single sweep is complete. `searching`: auto-set is looking at the signal.
   */
  readonly status: 'triggered' | 'free' | 'waiting' | 'stopped' | 'searching';
}

/** For each column the least and the greatest voltage, in turn; NaN where there is no trace. */
export type Trace = Float32Array;
