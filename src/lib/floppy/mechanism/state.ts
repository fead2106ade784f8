import type { Time } from '$lib/sim/time';
import type { DriveModelName } from '../drive-model';

/** All that a drive remembers. The diskette is not part of it. */
export interface DriveState {
  model: DriveModelName;
  powered: boolean;
  selectJumper: 0 | 1;
  terminator: boolean;
  leverClosed: boolean;
  upsideDown: boolean;
  /** Where the speed trimmer stands, in per cent of the nominal speed. */
  speedSetting: number;

  selected: boolean;
  motorOn: boolean;
  /** Whether /STEP is low; the head moves when the pulse ends. */
  stepping: boolean;
  steppedAt: Time | null;
  cylinder: number;
  side: number;

  /** Of the motor, as a share of its full speed. */
  motorSpeed: number;
  /** The diskette had come `travelled` far at the time `since`, and goes on at `rate` per ns. */
  travelled: number;
  since: Time;
  rate: number;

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
}

export function initialState(): DriveState {
  return {
    model: 'standard',
    powered: false,
    selectJumper: 0,
    terminator: true,
    leverClosed: false,
    upsideDown: false,
    speedSetting: 100,
    selected: false,
    motorOn: false,
    stepping: false,
    steppedAt: null,
    cylinder: 0,
    side: 0,
    motorSpeed: 0,
    travelled: 0,
    since: 0,
    rate: 0,
    fluxIndex: 0,
    fluxPosition: 0,
    fluxTurn: 0,
    writeDataLowUntil: 0,
    writing: false,
    writeStart: 0,
    written: [],
  };
}
