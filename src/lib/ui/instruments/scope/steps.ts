// The stops of the knobs that turn evenly.
import { DIVISIONS } from '$lib/bench/instruments/scope/settings';
import { WIDTH } from './screen';

function evenSteps(least: number, most: number, step: number): number[] {
  return Array.from({ length: (most - least) / step + 1 }, (_, index) => least + index * step);
}

/** In divisions. */
export const POSITION_STEPS = evenSteps(-DIVISIONS.up / 2, DIVISIONS.up / 2, 0.5);
/** In volts, from one supply to the other. */
export const LEVEL_STEPS = evenSteps(-12, 12, 0.5);
export const CURSOR_STEPS = evenSteps(0, WIDTH, 1);
