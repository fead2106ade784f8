// One tab at a time writes a learner's work. The transaction that writes is the one that checks.
import type { LearnerStore } from './learner-store';
import { randomId } from './roster';
import type { Write } from './write-queue';

/** `emptied`: the lease is gone, and with it everything else; the site's data was cleared. */
export type Commit = 'stored' | 'refused' | 'emptied';

export class Lease {
  held = false;
  /** Whether another tab has written since this one began to read. */
  outdated = false;
  private readonly token = randomId();
  private seen: number | undefined;

  /** Call it before reading. */
  async noteRevision({ database, learner }: LearnerStore): Promise<void> {
    this.seen ??= (await database.leases.get(learner))?.revision ?? 0;
  }

  async isWithAnother({ database, learner }: LearnerStore): Promise<boolean> {
    const lease = await database.leases.get(learner);
    return Boolean(lease?.holder) && lease?.holder !== this.token;
  }

  /** It needs nobody's consent, so a tab that was killed locks nobody out. */
  async take({ database, learner }: LearnerStore): Promise<void> {
    const { leases } = database;
    const revision = await database.transaction('rw', leases, async () => {
      const { revision = 0 } = (await leases.get(learner)) ?? {};
      await leases.put({ learner, holder: this.token, revision });
      return revision;
    });
    this.outdated ||= revision !== (this.seen ?? revision);
    this.seen = revision;
    this.held = true;
  }

  /** Resolves once the transaction has committed. */
  async commit(store: LearnerStore, writes: readonly Write[]): Promise<Commit> {
    const { database, learner } = store;
    const [{ kind }] = writes;
    let { seen } = this;
    const commit = await database.transaction('rw', database.tables, async (): Promise<Commit> => {
      if (kind !== 'roster') {
        const lease = await database.leases.get(learner);
        if (!lease) return 'emptied';
        if (lease.holder !== this.token || (this.outdated && !kind)) return 'refused';
        await database.leases.put({ ...lease, revision: (seen = lease.revision + 1) });
      }
      for (const { save } of writes) await save(store);
      return 'stored';
    });
    this.seen = commit === 'emptied' ? undefined : seen;
    if (commit !== 'stored') this.held = false;
    return commit;
  }
}
