// What is printed on the exerciser, in any language.
import type {
  ExerciserCommand,
  ExerciserSwitches,
  Writing,
} from '$lib/floppy/service/exerciser-controls';
import { MS } from '$lib/sim/time';

export const SWITCH_NAMES: Readonly<Record<keyof ExerciserSwitches, string>> = {
  select: 'SELECT',
  motor: 'MOTOR',
  headLoad: 'LOAD',
  side: 'SIDE',
  trackSwitches: 'TRACK',
  stepRate: 'STEP RATE',
};

export const KEY_NAMES: Readonly<Record<ExerciserCommand, string>> = {
  restore: 'RESTORE',
  seek: 'SEEK',
  alternate: 'ALT',
  in: 'IN',
  out: 'OUT',
  stop: 'STOP',
};

export const LENGTH_NAMES: Readonly<Record<Writing['length'], string>> = {
  track: 'TRACK',
  continuous: 'CONT',
  bursts: 'BURSTS',
};

export function positionName(
  name: keyof ExerciserSwitches,
  value: number | boolean | null,
): string {
  if (typeof value !== 'number') return value ? 'ON' : 'OFF';
  if (name === 'select') return `DS${value}`;
  return name === 'stepRate' ? `${value / MS} ms` : String(value);
}
