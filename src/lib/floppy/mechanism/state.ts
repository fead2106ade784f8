import type { Time } from '$lib/sim/time';
import type { DriveJumper, DriveModelName, SelectLine, Tpi } from '../drive-model';
import { type Adjustments, IN_ADJUSTMENT } from '../service/adjustments';

/** All that a drive remembers. The diskette is not part of it. */
export interface DriveState {
  model: DriveModelName;
  powered: boolean;
  selectJumper: SelectLine;
  /** Those that are closed. */
  jumpers: readonly DriveJumper[];
  tpi: Tpi;
  terminator: boolean;
  leverClosed: boolean;
  upsideDown: boolean;
  /** Where the speed trimmer stands, in per cent of the nominal speed. */
  speedSetting: number;
  /** The speed in here is void: saved benches have it in `speedSetting`. */
  adjustments: Adjustments;

  selected: boolean;
  motorOn: boolean;
  /** Whether /STEP is low; the head moves when the pulse ends. */
  stepping: boolean;
  steppedAt: Time | null;
  cylinder: number;
  side: number;
  headLoaded: boolean;

  /** Of the motor, as a share of its full speed. */
  motorSpeed: number;
  /** The diskette had come `travelled` far at the time `since`, and goes on at `rate` per ns. */
  travelled: number;
  since: Time;
  rate: number;
  /** How far it had come when it was fast enough to count towards READY. */
  atSpeedFrom: number | null;

  /** The diskette's cylinder that the head is reading, and how far pulses stray from their places. */
  readCylinder: number;
  jitter: number;
  skew: number;
  /** The next flux change to be read: its place in the track, and how far its turn begins. */
  fluxIndex: number;
  fluxPosition: number;
  fluxTurn: number;

  /** Until then /WDATA is still creeping up from its last pulse. */
  writeDataLowUntil: Time;
  writing: boolean;
  /** Where the stretch begins that is written but not yet handed to the diskette. */
  writeStart: number;
  /** Its flux changes, measured from there. */
  written: number[];
  /** The direction of the write current, and since when. */
  writePolarity: number;
  reversedAt: Time;
}

export function adjustmentsOf({ adjustments, speedSetting }: DriveState): Adjustments {
  return { ...adjustments, speed: speedSetting };
}

export function initialState(): DriveState {
  return {
    model: 'standard',
    powered: false,
    selectJumper: 0,
    jumpers: [],
    tpi: 48,
    terminator: true,
    leverClosed: false,
    upsideDown: false,
    speedSetting: 100,
    adjustments: IN_ADJUSTMENT,
    selected: false,
    motorOn: false,
    stepping: false,
    steppedAt: null,
    cylinder: 0,
    side: 0,
    headLoaded: true,
    motorSpeed: 0,
    travelled: 0,
    since: 0,
    rate: 0,
    atSpeedFrom: null,
    readCylinder: 0,
    jitter: 0,
    skew: 0,
    fluxIndex: 0,
    fluxPosition: 0,
    fluxTurn: 0,
    writeDataLowUntil: 0,
    writing: false,
    writeStart: 0,
    written: [],
    writePolarity: 1,
    reversedAt: 0,
  };
}
