// The true value of everything that the service manual limits, as a faultless measurement finds it.
import { MS, US } from '$lib/sim/time';
import { DRIVE_MODELS, type DriveModelName } from '../drive-model';
import { TURN } from '../track';
import type { Adjustments } from './adjustments';
import { azimuthBurstsAt, INDEX_BURST, lobesAt } from './alignment';
import { fullLevel, headPlace, LAST_NARROW_TRACK, sensorVolts, stopPlay } from './pickup';
import { eraseDelay, overshoot } from './write-circuit';

/** A `DriveSituation` is one. */
export interface ServicedDrive {
  readonly model: DriveModelName;
  readonly adjustments: Adjustments;
}

export const QUANTITY_UNITS = {
  period: 'ms',
  'erase-on': 'µs',
  'erase-off': 'µs',
  overshoot: '%',
  asymmetry: 'µs',
  'read-level': 'V',
  'lobe-ratio': '%',
  'sensor-0': 'V',
  'sensor-2': 'V',
  'sensor-4': 'V',
  'stop-play': 'µm',
  'index-to-burst': 'µs',
  'azimuth-ba': '%',
  'azimuth-dc': '%',
} as const;
export type Quantity = keyof typeof QUANTITY_UNITS;
export const QUANTITIES = Object.keys(QUANTITY_UNITS) as Quantity[];

export function quantitiesOf({ model, adjustments }: ServicedDrive): Record<Quantity, number> {
  const rate = adjustments.speed / 100;
  const lobes = lobesAt(adjustments.radial);
  const [a, b, c, d] = azimuthBurstsAt(adjustments.azimuth);
  const level = fullLevel(headPlace(LAST_NARROW_TRACK, adjustments), adjustments);
  return {
    period: TURN / rate / MS,
    'erase-on': eraseDelay('on', adjustments) / US,
    'erase-off': eraseDelay('off', adjustments) / US,
    overshoot: 100 * overshoot(adjustments),
    asymmetry: Math.abs(adjustments.asymmetry) / rate,
    'read-level': level * rate * DRIVE_MODELS[model].gain,
    'lobe-ratio': (100 * Math.min(...lobes)) / Math.max(...lobes),
    'sensor-0': sensorVolts(0, adjustments),
    'sensor-2': sensorVolts(2, adjustments),
    'sensor-4': sensorVolts(4, adjustments),
    'stop-play': stopPlay(adjustments),
    'index-to-burst': (INDEX_BURST.start / US - adjustments.index) / rate,
    'azimuth-ba': (100 * b) / a,
    'azimuth-dc': (100 * d) / c,
  };
}

export interface Limit {
  readonly least?: number;
  readonly most?: number;
  /** The manual's figure is lost, or it gives none. */
  readonly supplied?: true;
}
type Limits = Readonly<Partial<Record<Quantity, Limit>>>;

const TEAC_LIMITS: Limits = {
  period: { least: 197, most: 203 },
  'erase-on': { least: 200, most: 320 },
  'erase-off': { least: 860, most: 950 },
  overshoot: { most: 10, supplied: true },
  asymmetry: { most: 0.6 },
  'read-level': { least: 0.6 },
  'lobe-ratio': { least: 70 },
  'sensor-0': { least: 3 },
  'sensor-2': { least: 0.8, most: 1.2 },
  'sensor-4': { most: 0.5 },
  'stop-play': { least: 50, most: 260, supplied: true },
  'index-to-burst': { least: 0, most: 400 },
  'azimuth-ba': { most: 130 },
  'azimuth-dc': { most: 130 },
};

const MITSUBISHI_LIMITS: Limits = {
  period: { least: 198.6, most: 201.4 },
  'lobe-ratio': { least: 75 },
  'sensor-2': { least: 0.8, most: 1.2, supplied: true },
  'stop-play': { least: 50, most: 200, supplied: true },
  'index-to-burst': { least: 0, most: 400, supplied: true },
  'azimuth-ba': { most: 130, supplied: true },
  'azimuth-dc': { most: 130, supplied: true },
};

/** The MFA's own drives have no service manual, and are held to the TEAC's. */
export const limitsOf = (model: DriveModelName): Limits =>
  model === 'mitsubishi' ? MITSUBISHI_LIMITS : TEAC_LIMITS;

/** True as well where the model has no such limit. */
export function withinLimits(drive: ServicedDrive, quantity: Quantity): boolean {
  const { least = -Infinity, most = Infinity } = limitsOf(drive.model)[quantity] ?? {};
  const value = Number(quantitiesOf(drive)[quantity].toFixed(6));
  return value >= least && value <= most;
}
