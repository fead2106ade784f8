import type { Pins } from '$lib/sim/pins';
import { US } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import type { Diskette } from '../diskette';
import type { DriveModel } from '../drive-model';
import { sensorVolts } from '../service/pickup';
import { TURN } from '../track';
import { narrowTrackOf } from './carriage';
import type { Spindle } from './spindle';
import { adjustmentsOf, type DriveState } from './state';

const TRACK_0_VOLTS = 2.2;
/** The stepper's windings are fed in the same way on every fourth track. */
const STEPPER_PHASES = 4;
/** Index pulses count towards READY from this share of full speed. */
const READY_SPEED = 0.5;

/** The light barriers for the index hole and for track 00, and the logic behind them. */
export class Sensors {
  private readonly indexEdge: Timer;

  constructor(
    private readonly pins: Pins,
    private readonly state: DriveState,
    private readonly model: () => DriveModel,
    private readonly spindle: Spindle,
    onIndexEdge: () => void,
  ) {
    this.indexEdge = pins.timer('index edge', onIndexEdge);
  }

  /** The barrier is too coarse to tell single tracks, so the stepper's phase must agree. */
  get track0(): boolean {
    const track = narrowTrackOf(this.state);
    if (track % STEPPER_PHASES !== 0) return false;
    return sensorVolts(track, adjustmentsOf(this.state)) > TRACK_0_VOLTS;
  }

  /** How many index pulses have come since the diskette gathered speed. */
  get turnsAtSpeed(): number {
    const { atSpeedFrom } = this.state;
    if (atSpeedFrom === null) return 0;
    const turnOf = (travel: number): number => Math.floor((travel - this.indexShift) / TURN);
    return Math.max(0, turnOf(this.spindle.travel) - turnOf(atSpeedFrom));
  }

  watchSpeed(diskette: Diskette | null): void {
    const { state, spindle } = this;
    const turning = diskette !== null && !state.upsideDown && spindle.speed >= READY_SPEED;
    state.atSpeedFrom = turning ? (state.atSpeedFrom ?? spindle.travel) : null;
  }

  /** Whether there is an index pulse now. Sets the timer for when that will change. */
  watchIndex(diskette: Diskette | null): boolean {
    const { state, spindle } = this;
    const { indexHoldOff, indexPulse } = this.model();
    const settledAt = (state.steppedAt ?? -Infinity) + indexHoldOff;
    if (this.pins.now < settledAt) {
      this.indexEdge.startAt(settledAt);
      return false;
    }
    if (!diskette || state.upsideDown) {
      this.rest();
      return diskette === null;
    }
    const { travel } = spindle;
    const position = (travel - this.indexShift + TURN) % TURN;
    const lightPasses = position < indexPulse;
    this.indexEdge.startAt(spindle.timeAt(travel - position + (lightPasses ? indexPulse : TURN)));
    return lightPasses;
  }

  rest(): void {
    this.indexEdge.stop();
  }

  private get indexShift(): number {
    return Math.round(this.state.adjustments.index * US);
  }
}
