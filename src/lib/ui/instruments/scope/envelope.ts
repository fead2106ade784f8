// The outline of a band too dense for single edges: the lobes of a cat's eye, or a row of bursts.
import { COLUMNS, type Trace } from '$lib/bench/instruments/scope/settings';

/** A stretch of the band, from one column to another, and its greatest height. */
export interface Swell {
  readonly from: number;
  readonly to: number;
  readonly height: number;
}

/** A column may hold less than a whole cycle, so its neighbours on each side count too. */
const NEIGHBOURS = 1;
/** Two swells are apart if the band between them is this much thinner than either. */
const WAIST = 0.6;
/** Below this part of the greatest height there is only noise. */
const FLOOR = 0.12;

/** From the left. `scaled` turns volts into a height on the screen. */
export function swellsOf(trace: Trace, scaled: (volts: number) => number): Swell[] {
  const heights = Array.from({ length: COLUMNS }, (_, column) => {
    const near = trace.subarray(
      2 * Math.max(column - NEIGHBOURS, 0),
      2 * (column + NEIGHBOURS + 1),
    );
    return scaled(Math.max(...near)) - scaled(Math.min(...near)) || 0;
  });
  const floor = FLOOR * Math.max(...heights);

  const swells: { from: number; to: number; height: number }[] = [];
  let [waist, waistAt] = [0, 0];
  heights.forEach((height, column) => {
    if (height <= floor) return void (waist = 0);
    const last = swells.at(-1);
    if (!last || waist === 0) swells.push({ from: column, to: column, height });
    else if (waist < WAIST * Math.min(last.height, height)) {
      last.to = waistAt;
      swells.push({ from: waistAt, to: column, height });
    } else {
      last.to = column;
      if (height < waist) [waist, waistAt] = [height, column];
      if (height <= last.height) return;
      last.height = height;
    }
    [waist, waistAt] = [height, column];
  });
  return swells;
}
