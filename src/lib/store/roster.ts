// The learners who share this browser.
import { type Database, FIRST_LEARNER, type Learner } from './database';

/** In characters. */
export const NAME_LIMIT = 40;

/** Not `crypto.randomUUID`, which a school's plain HTTP server would not offer. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function tidyName(name: string): string {
  const line = name
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return [...line].slice(0, NAME_LIMIT).join('').trim();
}

/** Work from before there were several learners is theirs. */
export function firstLearner(): Learner {
  return { id: FIRST_LEARNER, uid: randomId(), name: '' };
}

/** A deleted learner's lease stays, so their id is not given to someone else under an open tab. */
export async function freeId({ learners, leases }: Database): Promise<number> {
  const taken = [
    ...(await learners.toCollection().primaryKeys()),
    ...(await leases.toCollection().primaryKeys()),
  ];
  return Math.max(FIRST_LEARNER, ...taken) + 1;
}

export async function hasWork(database: Database, learner: number): Promise<boolean> {
  const counts = database.workTables.map((table) => table.where({ learner }).count());
  return (await Promise.all(counts)).some(Boolean);
}

/** Call it in a transaction. A tab that works for this learner loses its lease. */
export async function deleteLearner(database: Database, learner: number): Promise<void> {
  for (const table of database.workTables) await table.where({ learner }).delete();
  await database.learners.delete(learner);
  await database.leases.put({ learner, holder: '', revision: -1 });
  if ((await database.learners.count()) === 0)
    await database.learners.add({ ...firstLearner(), id: await freeId(database) });
}
