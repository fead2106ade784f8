import type { DriveModel } from '../drive-model';
import type { DriveState } from './state';

/** The stepper's position as a 96 tpi track. At 48 tpi each step goes two of them. */
export const narrowTrackOf = ({ cylinder, tpi }: DriveState): number => (cylinder * 96) / tpi;

/** The cylinder after a step inwards (1) or outwards (-1), between the two stops. */
export function stepped({ cylinder, tpi }: DriveState, model: DriveModel, step: number): number {
  return Math.max(0, Math.min((model.innermostCylinder * tpi) / 48, cylinder + step));
}
