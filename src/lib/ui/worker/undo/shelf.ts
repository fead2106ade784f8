// The whole box of diskettes at one moment.
import { type DisketteBox, LABEL_LIMIT } from '$lib/bench/diskette-box';
import {
  disketteFrom,
  type DisketteState,
  sameRecording,
  stateOf,
} from '$lib/store/diskette-state';

export type Shelf = ReadonlyMap<string, DisketteState>;

function isSame(a: DisketteState, b: DisketteState | undefined): b is DisketteState {
  const jacket = (state: DisketteState): string => JSON.stringify({ ...state, tracks: null });
  return b !== undefined && jacket(a) === jacket(b) && sameRecording(a.tracks, b.tracks);
}

/** What is still as it was on the earlier shelf is shared with it. */
export function shelfOf(box: DisketteBox, earlier?: Shelf): Shelf {
  return new Map(
    box.all.map(stateOf).map((state) => {
      const old = earlier?.get(state.id);
      return [state.id, isSame(state, old) ? old : state];
    }),
  );
}

export function writtenSince(shelf: Shelf, box: DisketteBox): DisketteState[] {
  return box.all
    .map(stateOf)
    .filter(({ id, tracks }) => !sameRecording(tracks, shelf.get(id)?.tracks ?? []));
}

/** The diskettes in the drives are replaced too, so the bench must be restored afterwards. */
export function putBack(shelf: Shelf, box: DisketteBox, spared: ReadonlySet<string>): void {
  for (const { id } of box.all) if (!shelf.has(id) && !spared.has(id)) box.delete(id);
  for (const [id, state] of shelf) {
    const present = box.get(id);
    if (!present || !isSame(state, stateOf(present))) box.add(disketteFrom(state));
  }
}

/** Returns the copy's id. */
export function addCopy(box: DisketteBox, state: DisketteState, mark: string): string {
  const copy = box.add(disketteFrom(state, box.nextId));
  copy.label = `${state.label.slice(0, LABEL_LIMIT - mark.length - 1)} ${mark}`.trim();
  return copy.id;
}

/** In bytes: the tracks that only the older shelves keep in memory. */
export function weightBeyond(latest: Shelf, older: readonly Shelf[]): number {
  const states = new Set(older.flatMap((shelf) => [...shelf.values()]));
  const past = [...states].filter((state) => latest.get(state.id) !== state);
  const tracks = new Set(past.flatMap((state) => state.tracks.map(({ track }) => track)));
  for (const state of latest.values()) for (const { track } of state.tracks) tracks.delete(track);
  return [...tracks].reduce((sum, track) => sum + track.byteLength, 0);
}
