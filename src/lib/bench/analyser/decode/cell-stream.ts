// Pulses to cells. Each distance is rounded to whole cells by itself, which needs no locking on.
import { CELLS_PER_BYTE, type Encoding } from '$lib/chips/recording/cells';
import { CELL_TIME } from '$lib/floppy/format/sector';
import { type Time, US } from '$lib/sim/time';

/** After so long without a pulse, the next begins a new burst. */
const PAUSE: Time = 100 * US;
/** In MFM at least one distance in so many is three cells long, if only at the marks. */
const RAREST_TRIPLE = 2000;

export class CellStream {
  readonly cells: number[] = [];
  /** When each cell begins, and at last when the last one ends. A pulse lies in the middle. */
  readonly borders: Time[] = [];

  constructor(
    pulses: readonly Time[],
    readonly encoding: Encoding,
  ) {
    const nominal = CELL_TIME[encoding];
    // The next pulse is not known, but the last byte may end with empty cells.
    const ends = [...pulses.slice(1), pulses.at(-1)! + 3 * nominal];
    pulses.forEach((pulse, index) => {
      const distance = ends[index] - pulse;
      const count = Math.round(distance / nominal);
      for (let cell = 0; cell < count; cell++) {
        this.cells.push(cell === 0 ? 1 : 0);
        this.borders.push(Math.round(pulse + (cell * distance) / count - nominal / 2));
      }
    });
    this.borders.push(ends.at(-1)! - nominal / 2);
  }

  /** The cells of the byte that begins at this one. */
  byteCells(first: number): number {
    let cells = 0;
    for (let cell = first; cell < first + CELLS_PER_BYTE; cell++) {
      cells = (cells << 1) | this.cells[cell];
    }
    return cells;
  }
}

export function burstsOf(pulses: readonly Time[]): Time[][] {
  const bursts: Time[][] = [];
  pulses.forEach((pulse, index) => {
    if (index === 0 || pulse - pulses[index - 1] > PAUSE) bursts.push([]);
    bursts.at(-1)!.push(pulse);
  });
  return bursts;
}

/** FM has pulses 4 and 8 µs apart; only MFM also has 6. */
export function mayBeMfm(pulses: readonly Time[]): boolean {
  const isTriple = (pulse: Time, index: number): boolean =>
    index > 0 && Math.round((pulse - pulses[index - 1]) / CELL_TIME.mfm) === 3;
  return pulses.filter(isTriple).length * RAREST_TRIPLE >= pulses.length;
}
