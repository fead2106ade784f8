import { MS, type Time, US } from '$lib/sim/time';
import { NARROW_TRACK, WIDE_TRACK } from './geometry';
import type { AdjustmentName } from './service/adjustments';
import {
  MITSUBISHI_TEST_POINTS,
  TEAC_TEST_POINTS,
  type TestPointSignals,
} from './service/test-point-names';

export type SelectLine = 0 | 1 | 2 | 3;
/** Tracks to the inch. */
export type Tpi = 48 | 96;

/** The head loads on select (HS), with the motor (HM) or by its own line (HL). MX: always selected. */
export const DRIVE_JUMPERS = ['HS', 'HM', 'HL', 'MX'] as const;
export type DriveJumper = (typeof DRIVE_JUMPERS)[number];

/** What differs from one type of drive to another. */
export interface DriveModel {
  readonly name: string;
  /** Where the carriage meets its inner stop, a little beyond the last cylinder in use; at 48 tpi. */
  readonly innermostCylinder: number;
  readonly sides: 1 | 2;
  readonly rpm: number;
  /** From rest to full speed. */
  readonly spinUp: Time;
  /** From full speed to rest. */
  readonly coastDown: Time;
  /** How long the index hole takes to pass its sensor at 300 rpm. */
  readonly indexPulse: Time;
  readonly readPulse: Time;
  /** For how long after a step it sends no index pulses. */
  readonly indexHoldOff: Time;
  /** What it can be set to. It comes set to the first. */
  readonly tpi: readonly Tpi[];
  /** In micrometres. */
  readonly headWidth: number;
  readonly selectLines: 2 | 4;
  /** It comes with the first one closed. Without any, its heads always touch the diskette. */
  readonly jumpers: readonly DriveJumper[];
  /** How many index pulses it waits for before it loads the heads. */
  readonly turnsBeforeLoading: number;
  /** Whether it drives READY on pin 34. */
  readonly hasReady: boolean;
  /** Its trimmers and screws. */
  readonly adjusters: readonly AdjustmentName[];
  readonly testPoints: TestPointSignals;
  /** Of the read amplifier at the test points, compared with the TEAC's. */
  readonly gain: number;
}

/** A 5.25-inch drive with 40 cylinders and two heads. The stop and the coasting are estimates. */
export const DOUBLE_SIDED_40_TRACKS: DriveModel = {
  name: 'floppy drive',
  innermostCylinder: 41,
  sides: 2,
  rpm: 300,
  spinUp: 300 * MS,
  coastDown: 800 * MS,
  indexPulse: 4 * MS,
  readPulse: 1 * US,
  indexHoldOff: 0,
  tpi: [48],
  headWidth: WIDE_TRACK,
  selectLines: 2,
  jumpers: [],
  turnsBeforeLoading: 0,
  hasReady: false,
  adjusters: ['speed', 'radial', 'sensor', 'stop', 'index'],
  testPoints: {},
  gain: 1,
};

const DOUBLE_SIDED_80_TRACKS: DriveModel = {
  ...DOUBLE_SIDED_40_TRACKS,
  tpi: [96],
  headWidth: NARROW_TRACK,
  selectLines: 4,
  hasReady: true,
};

export const DRIVE_MODEL_NAMES = ['standard', 'newer', 'teac', 'mitsubishi'] as const;
export type DriveModelName = (typeof DRIVE_MODEL_NAMES)[number];

export const DRIVE_MODELS: Readonly<Record<DriveModelName, DriveModel>> = {
  standard: DOUBLE_SIDED_40_TRACKS,
  newer: { ...DOUBLE_SIDED_40_TRACKS, indexHoldOff: 35 * MS },
  teac: {
    ...DOUBLE_SIDED_80_TRACKS,
    name: 'TEAC FD-55F',
    spinUp: 380 * MS,
    tpi: [96, 48],
    jumpers: ['HM', 'HS', 'HL', 'MX'],
    turnsBeforeLoading: 1,
    adjusters: [...DOUBLE_SIDED_80_TRACKS.adjusters, 'erase', 'asymmetry', 'termination'],
    testPoints: TEAC_TEST_POINTS,
  },
  mitsubishi: {
    ...DOUBLE_SIDED_80_TRACKS,
    name: 'Mitsubishi M4853',
    spinUp: 250 * MS,
    jumpers: ['HS', 'HM', 'HL', 'MX'],
    testPoints: MITSUBISHI_TEST_POINTS,
    gain: 0.35,
  },
};

export function selectLinesOf({ selectLines }: DriveModel): SelectLine[] {
  return ([0, 1, 2, 3] as const).slice(0, selectLines);
}
