// A bench that someone has shared has two places: the learner's work on it, and how it arrived.
import type { BenchSnapshot } from '$lib/bench/snapshot';
import type { LearnerStore } from './learner-store';

export const sharedPlace = (id: string): string => `shared?${id}`;
const arrivalPlace = (id: string): string => `${sharedPlace(id)}&arrival`;

/** Null if this learner has not opened it before. */
export async function loadArrival(store: LearnerStore, id: string): Promise<BenchSnapshot | null> {
  return (await store.loadBench(arrivalPlace(id)))?.snapshot ?? null;
}

export async function saveArrival(
  { database, learner }: LearnerStore,
  id: string,
  snapshot: BenchSnapshot,
): Promise<void> {
  await database.benches.put({ learner, place: arrivalPlace(id), touchedAt: 0, snapshot });
}
