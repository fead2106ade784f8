// While work is unsaved, readers get a database in memory that has it, and need no special case.
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { Database } from './database';
import { LearnerStore } from './learner-store';
import type { Write } from './write-queue';

/** `rows` are by table. The caller closes the copy's database. */
export async function memoryCopy(
  rows: Readonly<Record<string, unknown[]>>,
  learner: number,
  writes: readonly Write[],
): Promise<LearnerStore> {
  const database = new Database('memory', { indexedDB: new IDBFactory(), IDBKeyRange });
  const store = new LearnerStore(database, learner);
  await database.transaction('rw', database.tables, async () => {
    for (const table of database.tables) await table.bulkPut(rows[table.name] ?? []);
  });
  // One write that cannot be stored anywhere must not keep the others out of a backup.
  for (const { save } of writes) await save(store).catch(() => {});
  return store;
}
