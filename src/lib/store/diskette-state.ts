// A diskette at one moment, as plain data. Cheap, since it shares the tracks, which never change.
import { Diskette, type RecordedTrack, type Track } from '$lib/floppy/diskette';
import type { Lay } from '$lib/floppy/geometry';
import type { StoredDiskette } from './diskette-changes';

export interface LaidTrack extends RecordedTrack {
  readonly lay: Lay;
}

export interface DisketteState extends StoredDiskette {
  readonly tracks: readonly LaidTrack[];
}

export function stateOf(diskette: Diskette): DisketteState {
  const { id, label, writeProtected, scratches, patterns } = diskette;
  const tracks = Array.from(diskette.tracks(), (recorded) => {
    return { ...recorded, lay: diskette.lay(recorded.cylinder, recorded.side) };
  });
  return { id, label, writeProtected, scratches, patterns: patterns ?? undefined, tracks };
}

export function disketteFrom(state: DisketteState, id = state.id): Diskette {
  const diskette = new Diskette(id, state.label);
  diskette.writeProtected = state.writeProtected;
  for (const spot of state.scratches ?? []) diskette.scratch(spot);
  for (const { cylinder, side, track, lay } of state.tracks)
    diskette.setTrack(cylinder, side, track, lay);
  diskette.patterns = state.patterns ?? null;
  return diskette;
}

function sameFlux(a: Track, b: Track): boolean {
  return a === b || (a.length === b.length && a.every((position, index) => position === b[index]));
}

export function sameRecording(a: readonly LaidTrack[], b: readonly LaidTrack[]): boolean {
  const matches = ({ cylinder, side, track }: LaidTrack, index: number): boolean =>
    cylinder === b[index].cylinder && side === b[index].side && sameFlux(track, b[index].track);
  return a.length === b.length && a.every(matches);
}
