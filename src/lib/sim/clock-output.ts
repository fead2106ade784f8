import type { Audience } from './audience';
import { EDGES } from './input';
import type { Output, OutputStage } from './output';
import type { Pins } from './pins';
import type { Time } from './time';
import type { Timer } from './timer';
import { nextEdge, type Wave, waveLevel } from './wave';

/**
 * One output pin that can carry a steady clock. The net gets the clock's description, or real
 * edges for as long as something on it needs them.
 */
export class ClockOutput {
  readonly output: Output;
  wave: Wave | null = null;
  private readonly audience: Audience;
  private readonly edge: Timer;

  constructor(
    private readonly pins: Pins,
    name: string,
    stage: OutputStage,
  ) {
    this.output = pins.output(name, stage);
    this.audience = pins.audience([name], EDGES, () => this.present());
    this.edge = pins.timer(`${name} edge`, () => this.toggle());
  }

  /** The level at this moment. */
  get value(): number {
    return this.wave ? waveLevel(this.wave, this.pins.now) : this.output.value;
  }

  oscillate(wave: Wave): void {
    this.wave = wave;
    this.present();
  }

  /** As `Output.drive`; it ends the clock. */
  drive(value: number, delay: Time): void {
    if (this.wave) this.freeze();
    this.output.drive(value, delay);
  }

  /** As `Output.set`; it ends the clock. */
  set(value: number): void {
    if (this.wave) this.freeze();
    this.output.set(value);
  }

  /** Ends the clock at the level that it has now. */
  freeze(): void {
    if (!this.wave) return;
    this.output.set(this.value);
    this.wave = null;
    this.edge.stop();
    this.describe(null);
  }

  private present(): void {
    if (!this.wave) return;
    if (this.output.nets[0].rail !== null) {
      // No edge gets past a short to a rail.
      this.edge.stop();
      this.describe(null);
    } else if (this.audience.size > 0 || this.output.stage === 'open-collector') {
      // An open collector's wave also depends on the pull-up, so it always gets real edges.
      this.toggle();
      this.describe(null);
    } else {
      this.edge.stop();
      this.output.set(this.value);
      this.describe(this.wave);
    }
  }

  private toggle(): void {
    if (!this.wave) return;
    this.output.set(this.value);
    this.edge.startAt(nextEdge(this.wave, this.pins.now));
  }

  private describe(wave: Wave | null): void {
    if (wave === this.output.wave) return;
    this.output.wave = wave;
    this.output.nets[0].setWave(wave);
  }
}
