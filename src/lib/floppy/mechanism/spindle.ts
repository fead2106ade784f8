import type { Pins } from '$lib/sim/pins';
import { MS, NEVER, type Time } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import type { DriveModel } from '../drive-model';
import { NOMINAL_RPM, TURN } from '../track';
import type { DriveState } from './state';

/** The speed changes in steps this far apart, so that travel is linear in time between them. */
const RAMP_STEP: Time = 2 * MS;

/**
 * The motor and the diskette that it turns. Travel is counted in the unit of a track's positions,
 * over all turns, so it never goes back.
 */
export class Spindle {
  private readonly ramp: Timer;

  constructor(
    private readonly pins: Pins,
    private readonly state: DriveState,
    private readonly model: () => DriveModel,
    onSpeedChange: () => void,
  ) {
    this.ramp = pins.timer('spindle', () => {
      this.accelerate();
      onSpeedChange();
    });
  }

  get travel(): number {
    return this.travelAt(this.pins.now);
  }

  /** Of the diskette, as a share of full speed. Only the closed lever clamps it to the hub. */
  get speed(): number {
    return this.state.leverClosed ? this.state.motorSpeed : 0;
  }

  get rpm(): number {
    return (this.speed * this.model().rpm * this.state.speedSetting) / 100;
  }

  /** For a time since the speed last changed. */
  travelAt(time: Time): number {
    const { travelled, since, rate } = this.state;
    return travelled + Math.floor((time - since) * rate);
  }

  /** When the diskette will have come that far at its present speed; always in the future. */
  timeAt(travel: number, now: Time = this.pins.now): Time {
    const { travelled, since, rate } = this.state;
    if (rate === 0) return NEVER;
    return Math.max(now + 1, since + Math.ceil((travel - travelled) / rate));
  }

  /** Follows the motor line, the lever and the supply. Without power it stops at once. */
  update(): void {
    const { state } = this;
    if (!state.powered) state.motorSpeed = 0;
    const rate = this.rpm / NOMINAL_RPM;
    if (rate !== state.rate) this.continueFrom(this.travel, rate);
    if (state.motorSpeed === Number(state.motorOn)) this.ramp.stop();
    else if (!this.ramp.running) this.ramp.start(RAMP_STEP);
  }

  /** A diskette goes in with its index hole half a turn from the sensor. */
  seatDiskette(): void {
    this.continueFrom((Math.ceil(this.travel / TURN) + 0.5) * TURN, this.state.rate);
  }

  private accelerate(): void {
    const { state } = this;
    const model = this.model();
    state.motorSpeed = state.motorOn
      ? Math.min(1, state.motorSpeed + RAMP_STEP / model.spinUp)
      : Math.max(0, state.motorSpeed - RAMP_STEP / model.coastDown);
    this.update();
  }

  private continueFrom(travel: number, rate: number): void {
    this.state.travelled = travel;
    this.state.since = this.pins.now;
    this.state.rate = rate;
  }
}
