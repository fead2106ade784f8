import { MS, type Time, US } from '$lib/sim/time';

/** What differs from one type of drive to another. */
export interface DriveModel {
  readonly name: string;
  /** Where the carriage meets its inner stop, a little beyond the last cylinder in use. */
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
};

export const DRIVE_MODEL_NAMES = ['standard', 'newer', 'teac', 'mitsubishi'] as const;
export type DriveModelName = (typeof DRIVE_MODEL_NAMES)[number];

export const DRIVE_MODELS: Readonly<Record<DriveModelName, DriveModel>> = {
  standard: DOUBLE_SIDED_40_TRACKS,
  newer: { ...DOUBLE_SIDED_40_TRACKS, indexHoldOff: 35 * MS },
  teac: { ...DOUBLE_SIDED_40_TRACKS, name: 'TEAC FD-55F', spinUp: 380 * MS },
  mitsubishi: { ...DOUBLE_SIDED_40_TRACKS, name: 'Mitsubishi M4853', spinUp: 240 * MS },
};
