import type { Database, Learner } from '$lib/store/database';
import { deleteLearner, freeId, randomId, tidyName } from '$lib/store/roster';
import type { Storage } from '../storage.svelte';
import { seatLearner } from './seat.svelte';

/** The learners who share this browser. */
export class Learners {
  constructor(private readonly storage: Storage) {}

  /** It is a stand-in until the first read of the storage has ended. */
  get current(): Learner {
    return this.storage.seat.current;
  }

  get all(): readonly Learner[] {
    return this.storage.seat.all;
  }

  /** Nobody has said yet who is working in this tab. */
  get undecided(): boolean {
    return this.storage.seat.undecided;
  }

  /** Takes note of what another tab or an import has changed. */
  async refresh(): Promise<void> {
    const stored = await this.storage.read(({ database }) => database.learners.toArray());
    if (stored) this.storage.seat.show(stored);
  }

  /** Without an id, the current learner. */
  async rename(name: string, id?: number): Promise<void> {
    await this.change((database, own) =>
      database.learners.update(id ?? own, { name: tidyName(name) }),
    );
  }

  /** Returns the new learner, if they could be stored. */
  async add(name: string): Promise<Learner | undefined> {
    const learner = { uid: randomId(), name: tidyName(name) };
    const stored = await this.change(async (database) =>
      database.learners.add({ ...learner, id: await freeId(database) }),
    );
    return stored ? this.all.find(({ uid }) => uid === learner.uid) : undefined;
  }

  async delete(id: number): Promise<void> {
    await this.storage.flush();
    const deleted = await this.change((database) => deleteLearner(database, id));
    if (deleted && id === this.current.id) location.reload();
  }

  /** Reloads the page, so that nothing of one learner stays on show for the next. */
  async switchTo(id: number): Promise<void> {
    await this.storage.flush();
    seatLearner(id);
    location.reload();
  }

  private async change(
    edit: (database: Database, own: number) => Promise<unknown>,
  ): Promise<boolean> {
    const stored = await this.storage.write(
      ({ database, learner }) => edit(database, learner),
      'roster',
    );
    await this.refresh();
    return stored;
  }
}
