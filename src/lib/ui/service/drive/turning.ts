// Turning a trimmer or a screw by hand.
import { type AdjustmentName, ADJUSTMENT_NAMES, RANGES } from '$lib/floppy/service/adjustments';

/** In steps of the adjustment. */
export const FINE = 1;
export const COARSE = 5;

export const ARROW_STEPS: Readonly<Partial<Record<string, number>>> = {
  ArrowLeft: -FINE,
  ArrowRight: FINE,
  ArrowDown: -COARSE,
  ArrowUp: COARSE,
};

const DEGREES_A_STEP = 11;
/** Each slot starts at an odd angle of its own, so none shows where the true setting is. */
const ODD_ANGLE = 47;

export function slotAngle(name: AdjustmentName, value: number): number {
  const { least, step } = RANGES[name];
  return (
    ODD_ANGLE * (ADJUSTMENT_NAMES.indexOf(name) + 1) + (DEGREES_A_STEP * (value - least)) / step
  );
}
