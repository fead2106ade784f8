import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import { CELLS_PER_BYTE, type Encoding } from '../recording/cells';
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
  readonly wd: Output;
  readonly precompensation: Output;
  /** It is offered each byte, and says whether it will send the pulses. */
  shortcut: { takeByte(): boolean } | null = null;
  private readonly wg: Output;

  constructor(
    private readonly pins: Pins,
    private readonly chip: Controller,
  ) {
    this.timer = new ClockedTimer(pins, chip.clock, chip.state, 'cell', () => this.writeCell());
    this.wg = pins.output('WG');
    this.wd = pins.output('WD');
    this.precompensation = pins.output(['EARLY', 'LATE']);
  }

  get pulseWidth(): Time {
    const { lines, clock } = this.chip;
    return Math.ceil(WRITE_PULSE_CLOCKS[lines.encoding] * clock.period);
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
    this.pins.withdrawForecast();
    this.chip.state.writing = false;
    this.timer.stop();
    this.wg.drive(0, OUTPUT_DELAY);
    this.precompensation.drive(ON_TIME, OUTPUT_DELAY);
  }

  /** Runs at the start of each byte and at each cell that holds a pulse. */
  private writeCell(): void {
    const { state, lines } = this.chip;
    if (state.writeCell === CELLS_PER_BYTE) {
      this.pins.withdrawForecast();
      state.writeCell = 0;
      this.chip.byteDue();
      if (!state.writing || this.shortcut?.takeByte()) return;
    }
    const { encoding } = lines;
    const { cells } = state.encoder;
    const cell = state.writeCell;
    if (hasPulse(cells, cell)) {
      this.precompensation.set(shiftOf(encoding, cells, cell));
      this.wd.pulse(1, this.pulseWidth, 0);
    }
    const next = firstPulseFrom(cells, cell + 1);
    state.writeCell = next;
    this.timer.start((next - cell) * CELL_CLOCKS[encoding]);
  }
}

/** Cells before 0 are those of the byte before. */
function hasPulse(cells: number, cell: number): boolean {
  return ((cells >> (CELLS_PER_BYTE - 1 - cell)) & 1) === 1;
}

/** `CELLS_PER_BYTE` if the byte has no more. */
export function firstPulseFrom(cells: number, first: number): number {
  let cell = first;
  while (cell < CELLS_PER_BYTE && !hasPulse(cells, cell)) cell++;
  return cell;
}

/**
 * Close flux changes read back further apart, so a pulse is to be written towards its closer
 * neighbour. The last pulse of a byte is left alone, as the next byte is not known yet.
 */
export function shiftOf(encoding: Encoding, cells: number, cell: number): number {
  if (encoding === 'fm' || cell + CLOSEST >= CELLS_PER_BYTE) return ON_TIME;
  const closeBefore = hasPulse(cells, cell - CLOSEST);
  if (closeBefore === hasPulse(cells, cell + CLOSEST)) return ON_TIME;
  return closeBefore ? EARLY : LATE;
}
