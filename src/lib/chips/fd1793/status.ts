import type { DriveLines } from './drive-lines';
import type { State } from './state';

/** The status register's bits. Where two share a value, the first is that of Type I commands. */
export const STATUS = {
  busy: 0x01,
  index: 0x02,
  drq: 0x02,
  track0: 0x04,
  lostData: 0x04,
  crcError: 0x08,
  seekError: 0x10,
  recordNotFound: 0x10,
  headLoaded: 0x20,
  deletedMark: 0x20,
  writeFault: 0x20,
  writeProtect: 0x40,
  notReady: 0x80,
} as const;

export function statusOf(state: State, lines: DriveLines): number {
  let status = state.flags;
  if (state.phase !== 'idle') status |= STATUS.busy;
  if (!lines.ready && !state.inReset) status |= STATUS.notReady;
  if (!state.showsType1Status) return state.drq ? status | STATUS.drq : status;

  if (lines.atIndex) status |= STATUS.index;
  if (lines.atTrack0) status |= STATUS.track0;
  if (state.headLoaded && lines.headEngaged) status |= STATUS.headLoaded;
  if (lines.writeProtected) status |= STATUS.writeProtect;
  return status;
}
