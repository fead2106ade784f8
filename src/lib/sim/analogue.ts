import type { Time } from './time';

/**
 * A voltage that is a function of time, in place of levels. Like a `Wave` it is never changed:
 * a chip puts out a new one when its causes change, and instruments draw it themselves.
 */
export interface Analogue {
  /** Pure, and valid from when it was put out until it was replaced. */
  volts(time: Time): number;
  /** The length of its quickest swing; an instrument must look closer than this to see the peaks. */
  readonly detail: Time;
}
