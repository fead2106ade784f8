import { DEAF, EDGES, type Input } from '$lib/sim/input';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import { FIELD_MARKS, type Hunt, MARK, NOTHING, shiftCell } from '../recording/framer';
import type { Controller } from './controller';
import { OUTPUT_DELAY } from './timing';

/** Each half period of RCLK is a cell, which is 1 if /RAW READ pulses in it. */
export class ReadDecoder {
  readonly rclk: Input;
  readonly rawRead: Input;
  private readonly rg: Output;
  private readonly vfoe: Output;

  constructor(
    private readonly pins: Pins,
    private readonly chip: Controller,
  ) {
    this.rclk = pins.input('RCLK', () => this.endCell(), DEAF);
    this.rawRead = pins.input('/RAW READ', () => this.notePulse(), DEAF);
    this.rg = pins.output('RG');
    this.vfoe = pins.output('/WF', 'open-collector');
  }

  powerOn(): void {
    this.rg.set(0);
    this.stop();
  }

  /** Starts to read, or goes on reading, with an eye for those marks. */
  read(hunt: Hunt): void {
    this.pins.withdrawForecast();
    const { state } = this.chip;
    state.framer.hunt = hunt;
    this.rg.drive(Number(hunt !== FIELD_MARKS), OUTPUT_DELAY);
    if (state.reading) return;
    state.readingSince = this.pins.now;
    state.rclk = this.rclk.value;
    state.readCell = state.framer.cells = state.framer.count = state.framer.syncs = 0;
    this.listen(true);
  }

  stop(): void {
    this.pins.withdrawForecast();
    this.rg.drive(0, OUTPUT_DELAY);
    this.listen(false);
  }

  private listen(reading: boolean): void {
    this.chip.state.reading = reading;
    this.rclk.attend(reading ? EDGES : DEAF);
    this.rawRead.attend(reading ? EDGES : DEAF);
    this.vfoe.drive(Number(!reading), OUTPUT_DELAY);
  }

  private notePulse(): void {
    if (this.rawRead.value === 0) this.chip.state.readCell = 1;
  }

  private endCell(): void {
    const { chip } = this;
    const { state } = chip;
    if (this.rclk.value === state.rclk) return;
    state.rclk = this.rclk.value;
    // A clock that nobody listened to jumps to its true level as reading starts. That is no edge.
    if (!state.reading || !chip.clocked || this.pins.now === state.readingSince) return;
    const framed = shiftCell(state.framer, chip.lines.encoding, state.readCell);
    state.readCell = 0;
    if (framed !== NOTHING) chip.byteRead(state.framer.byte, framed === MARK);
  }
}
