// The exerciser's front panel, as plain data.
import { MS, type Time } from '$lib/sim/time';
import type { SelectLine } from '../drive-model';

export const STEP_RATES: readonly Time[] = [3, 6, 12, 20, 30].map((rate) => rate * MS);
/** Seven switches, worth 1 to 64. */
export const MOST_TRACK_SWITCHES = 127;

export interface ExerciserSwitches {
  readonly select: SelectLine | null;
  readonly motor: boolean;
  readonly headLoad: boolean;
  readonly side: 0 | 1;
  readonly trackSwitches: number;
  readonly stepRate: Time;
}

export const RESTING_SWITCHES: ExerciserSwitches = {
  select: null,
  motor: false,
  headLoad: false,
  side: 0,
  trackSwitches: 0,
  stepRate: 3 * MS,
};

/** `alternate` goes to and fro between track 0 and the track on the switches. */
export type Motion = 'rest' | 'restore' | 'seek' | 'alternate';
export const EXERCISER_COMMANDS = ['restore', 'seek', 'alternate', 'in', 'out', 'stop'] as const;
export type ExerciserCommand = (typeof EXERCISER_COMMANDS)[number];

export const WRITE_PATTERNS = ['1F', '2F', 'DC'] as const;
export const WRITE_LENGTHS = ['track', 'continuous', 'bursts'] as const;
export interface Writing {
  /** `DC` erases. */
  readonly pattern: (typeof WRITE_PATTERNS)[number];
  readonly length: (typeof WRITE_LENGTHS)[number];
}

export const EXERCISER_LAMPS = ['track0', 'index', 'ready', 'protect'] as const;

export interface ExerciserFace extends ExerciserSwitches {
  /** Whether it is on the cable and has power. */
  readonly lit: boolean;
  readonly motion: Motion;
  /** Its count of steps since the last restore. */
  readonly track: number;
  readonly writing: Writing | null;
  readonly lamps: Readonly<Record<(typeof EXERCISER_LAMPS)[number], boolean>>;
  /** Between the last two index pulses; null without any. */
  readonly period: Time | null;
}
