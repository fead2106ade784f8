import type { Drive } from '$lib/floppy/drive';

export interface MechanismSituation {
  /** In per cent of the nominal speed. */
  readonly speedSetting: number;
}

export function describeMechanism({ speedSetting }: Drive): MechanismSituation {
  return { speedSetting };
}
