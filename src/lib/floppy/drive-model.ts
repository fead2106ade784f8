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
};
