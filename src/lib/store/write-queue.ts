import type { LearnerStore } from './learner-store';

export interface Write {
  /** A later write with the same key replaces this one. */
  readonly key: string;
  /** The waiting writes of one batch are stored in order, in one transaction. */
  readonly batch: string;
  /** The topics that must have been read, since it replaces what is stored about them. */
  readonly basis?: readonly string[];
  /**
   * `edit`: it does not rest on anything that the page has read before, so it is right even if
   * another tab has written since. `roster`: it touches only the list of learners.
   */
  readonly kind?: 'edit' | 'roster';
  /** It runs inside a transaction, and perhaps more than once. */
  readonly save: (store: LearnerStore) => Promise<unknown>;
  readonly onstored?: () => void;
}

function putLast(writes: Map<string, Write>, write: Write): void {
  writes.delete(write.key);
  writes.set(write.key, write);
}

/** What waits to be stored, and what this tab knows to be stored: the latest for each key. */
export class WriteQueue {
  private pending = new Map<string, Write>();
  private readonly stored = new Map<string, Write>();

  get waiting(): Write[] {
    return [...this.pending.values()];
  }

  /** They make as much of the work as this tab has seen, for when the database is out of reach. */
  get known(): Write[] {
    return [...this.stored.values(), ...this.pending.values()];
  }

  add(write: Write): void {
    putLast(this.pending, write);
  }

  addFirst(write: Write): void {
    this.pending = new Map([[write.key, write], ...this.pending]);
  }

  remember(write: Write): void {
    if (!this.stored.has(write.key)) this.stored.set(write.key, write);
  }

  knows(key: string): boolean {
    return this.stored.has(key);
  }

  isWaiting(write: Write): boolean {
    return this.pending.get(write.key) === write;
  }

  restsOn(topic: string): boolean {
    return this.waiting.some(({ basis }) => basis?.includes(topic));
  }

  drop(write: Write): void {
    if (this.isWaiting(write)) this.pending.delete(write.key);
  }

  confirm(write: Write): void {
    this.drop(write);
    write.onstored?.();
    if (!write.kind) putLast(this.stored, write);
  }

  /** For a database that has been emptied under the tab. */
  startOver(): void {
    const all = this.known;
    this.pending = new Map();
    for (const write of all) this.add(write);
  }

  batches(isReady: (write: Write) => boolean): Write[][] {
    const ready = this.waiting.filter(isReady);
    const names = new Set(ready.map(({ batch }) => batch));
    return [...names].map((name) => ready.filter(({ batch }) => batch === name));
  }
}
