// A bench on its way to someone else: its snapshot, and the diskettes that are in its drives.
import type { Bench } from '$lib/bench/bench';
import { recordingOf } from '$lib/bench/contents';
import type { DisketteBox } from '$lib/bench/diskette-box';
import { DRIVE_NAMES, type DriveName } from '$lib/bench/setup';
import { type BenchSnapshot, saveBench } from '$lib/bench/snapshot';
import { disketteFrom, type DisketteState, stateOf } from '../diskette-state';

export interface Parcel {
  readonly snapshot: BenchSnapshot;
  readonly diskettes: Partial<Record<DriveName, DisketteState>>;
}

export function parcelOf(bench: Bench): Parcel {
  const diskettes: Parcel['diskettes'] = {};
  for (const name of DRIVE_NAMES) {
    const { diskette } = bench.rack.drives[name];
    if (diskette) diskettes[name] = stateOf(diskette);
  }
  return { snapshot: saveBench(bench), diskettes };
}

/** Adds its diskettes to the box under new numbers. The snapshot that it returns names those. */
export function unwrapParcel({ snapshot, diskettes }: Parcel, box: DisketteBox): BenchSnapshot {
  const add = (state?: DisketteState): BenchSnapshot['diskettes'][DriveName] => {
    if (!state) return null;
    const diskette = box.add(disketteFrom(state, box.nextId));
    return { id: diskette.id, recording: recordingOf(diskette) };
  };
  return { ...snapshot, diskettes: { A: add(diskettes.A), B: add(diskettes.B) } };
}
