// What is to be seen inside a drive.
import type { Drive } from '$lib/floppy/drive';
import { NOMINAL_RPM, TURN } from '$lib/floppy/track';
import type { Time } from '$lib/sim/time';

export interface MechanismSituation {
  /** In per cent of the nominal speed. */
  readonly speedSetting: number;
  /** Of the diskette. */
  readonly rpm: number;
  /** Its position at a past moment. Unlike the angle, this stays the same while it turns steadily. */
  readonly seen: { readonly position: number; readonly at: Time };
  /** The head in use. */
  readonly side: number;
  readonly head: 'idle' | 'reading' | 'writing';
  /** Of the index hole, as a share of a turn. */
  readonly holeWidth: number;
  readonly notchCovered: boolean;
  readonly scratches: number;
}

export function describeMechanism(drive: Drive): MechanismSituation {
  const { speedSetting, rpm, side, notchCovered, state } = drive;
  return {
    speedSetting,
    rpm,
    seen: { position: state.travelled % TURN, at: state.since },
    side,
    head: drive.writing ? 'writing' : drive.reading ? 'reading' : 'idle',
    holeWidth: drive.model.indexPulse / TURN,
    notchCovered,
    scratches: drive.diskette?.scratches.length ?? 0,
  };
}

/** How far the diskette has turned since the index, from 0 to 1. */
export function angleAt({ seen, rpm }: MechanismSituation, now: Time): number {
  return ((seen.position + ((now - seen.at) * rpm) / NOMINAL_RPM) % TURN) / TURN;
}
