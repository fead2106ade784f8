import type { Drive } from '$lib/floppy/drive';

export type MechanismSituation = Record<string, never>;

export function describeMechanism(drive: Drive): MechanismSituation {
  void drive;
  return {};
}
