// Reads the work as it is in this tab: what is stored, with what waits to be stored on top of it.
import type { Database } from './database';
import type { LearnerStore } from './learner-store';
import type { Load, UnreadTopics } from './unread';
import type { Write, WriteQueue } from './write-queue';

type Rows = Record<string, unknown[]>;

function rowsOf(database: Database): Promise<Rows> {
  return database.transaction('r', database.tables, async () => {
    const rows: Rows = {};
    for (const table of database.tables) rows[table.name] = await table.toArray();
    return rows;
  });
}

async function readCopy<T>(
  load: Load<T>,
  rows: Rows,
  learner: number,
  writes: Write[],
): Promise<T> {
  const { memoryCopy } = await import('./memory-copy');
  const copy = await memoryCopy(rows, learner, writes);
  return load(copy).finally(() => copy.database.close());
}

export class Reader {
  constructor(
    private readonly queue: WriteQueue,
    private readonly unread: UnreadTopics,
  ) {}

  /** `behind`: some of the waiting writes could not be stored. */
  async read<T>(store: LearnerStore, behind: boolean, load: Load<T>, topic?: string): Promise<T> {
    const { queue, unread } = this;
    const { waiting } = queue;
    const affected = topic ? queue.restsOn(topic) : behind && waiting.length > 0;
    if (affected) return readCopy(load, await rowsOf(store.database), store.learner, waiting);
    const value = await load(store);
    if (topic) unread.delete(topic);
    return value;
  }

  /** Without the database, from what this tab has seen and written. */
  readBlind<T>(learner: number, load: Load<T>, topic?: string): Promise<T> {
    const { queue, unread } = this;
    if (topic && !queue.knows(topic) && !queue.restsOn(topic))
      unread.add(topic, { cause: 'unread', detail: topic }, load);
    return readCopy(load, {}, learner, queue.known);
  }
}
