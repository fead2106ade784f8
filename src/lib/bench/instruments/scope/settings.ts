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
export const VOLT_STEPS: readonly number[] = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5];

export const TRIGGER_MODES = ['auto', 'normal', 'single'] as const;
export const COUPLINGS = ['dc', 'ac'] as const;
export type Coupling = (typeof COUPLINGS)[number];
export type ChannelNumber = 1 | 2;
/** The external input only triggers; it has no trace. */
export type ScopeInput = ChannelNumber | 'ext';

export interface ScopeSettings {
  readonly timePerDivision: Time;
  readonly voltsPerDivision1: number;
  readonly voltsPerDivision2: number;
  /** Where 0 V lies, in divisions above the centre line. */
  readonly position1: number;
  readonly position2: number;
  readonly coupling1: Coupling;
  readonly coupling2: Coupling;
  readonly invert1: boolean;
  readonly invert2: boolean;
  /** The sum of both channels takes the place of CH1, on its scale, and CH2 has no trace. */
  readonly add: boolean;
  /** Setting `single` arms it again. */
  readonly mode: (typeof TRIGGER_MODES)[number];
  readonly source: ScopeInput;
  readonly slope: 'rising' | 'falling';
  /** In volts, after the source's coupling and inversion. */
  readonly level: number;
}

export const DEFAULT_SETTINGS: ScopeSettings = {
  timePerDivision: 1 * MS,
  voltsPerDivision1: 2,
  voltsPerDivision2: 2,
  position1: 0,
  position2: -3,
  coupling1: 'dc',
  coupling2: 'dc',
  invert1: false,
  invert2: false,
  add: false,
  mode: 'auto',
  source: 1,
  slope: 'falling',
  level: 1.5,
};

/** What a trace shows, to the millivolt and to three digits of time. */
export interface Measured {
  /** After coupling and inversion, even where the trace runs off the screen. */
  readonly low: number;
  readonly high: number;
  /** Null unless the screen shows a whole cycle, evenly repeated and not run together. */
  readonly period: Time | null;
}

export interface ScopeReading {
  readonly points: readonly (string | null)[];
  /** The point of the external trigger's lead. */
  readonly external: string | null;
  /** For each channel, null without a trace. A reading stored by an earlier version has none. */
  readonly measured?: readonly (Measured | null)[];
  readonly settings: ScopeSettings;
  /**
   * `triggered`: the picture stands. `free`: auto mode found no trigger. `waiting`: for one.
   * `stopped`: a single sweep is complete. `searching`: auto-set is looking at the signal.
   */
  readonly status: 'triggered' | 'free' | 'waiting' | 'stopped' | 'searching';
}

/** For each column the least and the greatest voltage, in turn; NaN where there is no trace. */
export type Trace = Float32Array;
