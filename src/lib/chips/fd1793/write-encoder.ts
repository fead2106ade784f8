import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import { CELLS_PER_BYTE } from '../recording/cells';
import { ClockedTimer } from './clocked-timer';
import type { Controller } from './controller';
import { CELL_CLOCKS, OUTPUT_DELAY, WRITE_PULSE_CLOCKS } from './timing';

const ON_TIME = 0b00;
const EARLY = 0b01;
const LATE = 0b10;
/** The least distance of two flux changes in MFM, in cells. */
const CLOSEST = 2;

/** Shifts the encoder's cells out on WD, and asks the command for a byte when they run out. */
export class WriteEncoder {
  readonly timer: ClockedTimer;
  private readonly wg: Output;
  private readonly wd: Output;
  private readonly precompensation: Output;

  constructor(
    pins: Pins,
    private readonly chip: Controller,
  ) {
    this.timer = new ClockedTimer(pins, chip.clock, chip.state, 'cell', () => this.writeCell());
    this.wg = pins.output('WG');
    this.wd = pins.output('WD');
    this.precompensation = pins.output(['EARLY', 'LATE']);
  }

  powerOn(): void {
    for (const output of [this.wg, this.wd, this.precompensation]) output.set(0);
  }

  start(): void {
    const { state, lines } = this.chip;
    state.writing = true;
    state.writeCell = CELLS_PER_BYTE;
    state.encoder.cells = 0;
    this.wg.drive(1, OUTPUT_DELAY);
    this.timer.start(CELL_CLOCKS[lines.encoding]);
  }

  stop(): void {
    this.chip.state.writing = false;
    this.timer.stop();
    this.wg.drive(0, OUTPUT_DELAY);
    this.precompensation.drive(ON_TIME, OUTPUT_DELAY);
  }

  /** Runs at the start of each byte and at each cell that holds a pulse. */
  private writeCell(): void {
    const { state, lines, clock } = this.chip;
    if (state.writeCell === CELLS_PER_BYTE) {
      state.writeCell = 0;
      this.chip.byteDue();
      if (!state.writing) return;
    }
    const { encoding } = lines;
    const { cells } = state.encoder;
    const cell = state.writeCell;
    if (hasPulse(cells, cell)) {
      this.precompensation.set(encoding === 'mfm' ? shiftOf(cells, cell) : ON_TIME);
      this.wd.pulse(1, Math.ceil(WRITE_PULSE_CLOCKS[encoding] * clock.period), 0);
    }
    let next = cell + 1;
    while (next < CELLS_PER_BYTE && !hasPulse(cells, next)) next++;
    state.writeCell = next;
    this.timer.start((next - cell) * CELL_CLOCKS[encoding]);
  }
}

/** Cells before 0 are those of the byte before. */
function hasPulse(cells: number, cell: number): boolean {
  return ((cells >> (CELLS_PER_BYTE - 1 - cell)) & 1) === 1;
}

/**
 * Close flux changes read back further apart, so a pulse is to be written towards its closer
 * neighbour. The last pulse of a byte is left alone, as the next byte is not known yet.
 */
function shiftOf(cells: number, cell: number): number {
  if (cell + CLOSEST >= CELLS_PER_BYTE) return ON_TIME;
  const closeBefore = hasPulse(cells, cell - CLOSEST);
  if (closeBefore === hasPulse(cells, cell + CLOSEST)) return ON_TIME;
  return closeBefore ? EARLY : LATE;
}
