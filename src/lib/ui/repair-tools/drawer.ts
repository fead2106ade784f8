// The spare resistors and capacitors for the monoflops.
import { TIMING_PARTS } from '$lib/cards/fdc/names';
import { valueOf } from '$lib/cards/fdc/schematic/parts';

const KILOHMS = [10, 15, 22, 27, 33, 47, 56, 68, 100, 150, 220];
const MICROFARADS = [1, 2.2, 4.7, 6.8, 10, 15, 22, 33, 47, 100];
const CHANGEABLE: readonly string[] = Object.values(TIMING_PARTS).flat();

/** Without the error of a multiplication, so that equal values compare as equal. */
export const rounded = (value: number): number => Number(value.toPrecision(6));

export const designed = (part: string): number => valueOf(part)!.amount;

/** In ohms or farads. There are none for the other parts. */
export function drawerFor(part: string): number[] {
  if (!CHANGEABLE.includes(part)) return [];
  const [steps, size] = part.startsWith('R') ? [KILOHMS, 1e3] : [MICROFARADS, 1e-6];
  return steps.map((step) => rounded(step * size));
}
