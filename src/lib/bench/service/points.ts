// The points of the service bench, and what each is joined to.
import { busLine } from '$lib/cards/backplane';
import { TEST_POINT_PINS } from '$lib/floppy/service/test-point-names';
import { DRIVE_NAMES, type DriveName } from '../setup';

export const drivePart = (drive: DriveName): string => `drive ${drive}`;
export const EXERCISER = 'exerciser';

/** Wires of the cable that the FDC card does not use. */
export const SPARE_SIGNALS: Readonly<Record<number, string>> = {
  2: '/HEAD LOAD',
  6: '/DS3',
  14: '/DS2',
  34: '/READY',
};

/** The exerciser's sockets carry these lines of the cable. */
const SOCKETS = ['INDEX', 'STEP', 'TRACK0', 'READY', 'WG', 'WDATA', 'RDATA'];

export const SERVICE_GROUNDS = [...DRIVE_NAMES.map((drive) => `${drive}.TPG`), 'EX.0V'];

export const SERVICE_JOINS: readonly (readonly [point: string, inside: string])[] = [
  ...DRIVE_NAMES.flatMap((drive) =>
    TEST_POINT_PINS.map((pin) => [`${drive}.${pin}`, `${drivePart(drive)}.${pin}`] as const),
  ),
  ...SOCKETS.map((line) => [`EX.${line}`, `${EXERCISER}./${line}`] as const),
  ...SERVICE_GROUNDS.map((point) => [point, busLine('0V')] as const),
];

export const SERVICE_POINTS: readonly string[] = SERVICE_JOINS.map(([point]) => point);
