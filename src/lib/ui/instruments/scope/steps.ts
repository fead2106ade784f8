// The stops of the knobs that turn evenly.
import { DIVISIONS } from '$lib/bench/instruments/scope/settings';
import { type VerticalScale, WIDTH } from './screen';

function evenSteps(least: number, most: number, step: number): number[] {
  return Array.from({ length: (most - least) / step + 1 }, (_, index) => least + index * step);
}

/** In divisions. */
export const POSITION_STEPS = evenSteps(-DIVISIONS.up / 2, DIVISIONS.up / 2, 0.5);
/** In volts, from one supply to the other. */
const LEVEL_STEPS = evenSteps(-12, 12, 0.5);
export const CURSOR_STEPS = evenSteps(0, WIDTH, 1);

/** For the trigger level: in the sensitive ranges, every half division of the screen as well. */
export function levelSteps(scale: VerticalScale | null): number[] {
  if (!scale || scale.voltsPerDivision >= 1) return LEVEL_STEPS;
  const fine = POSITION_STEPS.map((height) =>
    Number(((height - scale.position) * scale.voltsPerDivision).toFixed(3)),
  );
  return [...LEVEL_STEPS, ...fine].sort((first, second) => first - second);
}
