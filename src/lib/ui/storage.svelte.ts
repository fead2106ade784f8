// The store, behind a guard: when it fails, the lesson goes on, and what is unsaved is kept.
import { Connection } from '$lib/store/connection';
import { type Fault, faultOf } from '$lib/store/faults';
import { LearnerStore } from '$lib/store/learner-store';
import { Lease } from '$lib/store/lease';
import { Reader } from '$lib/store/reader';
import { randomId } from '$lib/store/roster';
import { type Load, UnreadTopics } from '$lib/store/unread';
import { type Write, WriteQueue } from '$lib/store/write-queue';
import { Seat } from './work/seat.svelte';
import { Tabs } from './work/tabs';

/** In milliseconds. The pause doubles with each failure. */
const RETRY = { first: 500, longest: 15_000 };

/** The bench, which has more to save than it has handed in. */
export interface Saver {
  saveNow(): Promise<void>;
  halt(): void;
}

export class Storage {
  readonly seat = new Seat();
  /** Why the work is not being saved. */
  fault = $state.raw<Fault | null>(null);
  /** The writes whose transaction has not committed. */
  unsaved = $state.raw<readonly Write[]>([]);
  /** Another tab has taken this learner's work over. */
  displaced = $state(false);
  /** The page is being loaded anew on purpose, and has nothing to lose. */
  reloading = $state(false);
  saver: Saver | undefined;
  private readonly queue = new WriteQueue();
  private readonly unread = new UnreadTopics();
  private readonly reader = new Reader(this.queue, this.unread);
  private readonly lease = new Lease();
  private readonly tabs = new Tabs();
  private turn: Promise<unknown> = Promise.resolve();
  private claimed = false;
  private readBlind = false;
  private pause = RETRY.first;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly connection = new Connection()) {
    this.queue.remember(this.learnerWrite());
  }

  get state(): 'saved' | 'saving' | 'unsaved' {
    if (this.fault || (this.displaced && this.unsaved.length > 0)) return 'unsaved';
    return this.unsaved.length > 0 ? 'saving' : 'saved';
  }

  /**
   * `load` sees the unsaved work too. If it reads what a later write will replace, name that as
   * its `topic` and as the write's `basis`.
   */
  async read<T>(load: Load<T>, topic?: string): Promise<T | undefined> {
    try {
      const store = await this.inTurn(async () => {
        if (!this.retry) await this.drain();
        const store = await this.open();
        await this.lease.noteRevision(store);
        return store;
      });
      return await this.reader.read(store, this.state === 'unsaved', load, topic);
    } catch (error) {
      this.fail(error);
      this.readBlind = true;
      return this.reader.readBlind(this.seat.current.id, load, topic).catch(() => undefined);
    }
  }

  /** Stores them as soon as it can, and until then keeps the latest for each key. */
  keep(...writes: Write[]): void {
    for (const write of writes) this.queue.add(write);
    this.unsaved = this.queue.waiting;
    if (!this.retry) void this.inTurn(() => this.drain());
  }

  /**
   * Returns whether it has been stored; if not, it is kept and tried again. `save` runs in a
   * transaction on all tables, so it awaits nothing but the database.
   */
  async write(save: Write['save'], kind: Write['kind'] = 'edit'): Promise<boolean> {
    const key = randomId();
    let stored = false;
    const write: Write = { key, batch: key, kind, save, onstored: () => (stored = true) };
    this.keep(write);
    await this.tryNow();
    return stored;
  }

  /** Tells of something that has been read, so that it outlasts the loss of the database. */
  remember(write: Write): void {
    this.queue.remember(write);
  }

  /** Leaves what is stored about a topic untouched, since the page could make nothing of it. */
  protect(topic: string, error: unknown): void {
    const { cause, detail } = faultOf(error);
    this.unread.add(topic, { cause: cause === 'newer' ? cause : 'unread', detail });
  }

  /** Afterwards the bench is saved, and each write is done or has failed. */
  async flush(): Promise<void> {
    await this.saver?.saveNow();
    await this.tryNow();
  }

  /** For a page on which the learner works. If another tab has written, it is loaded anew. */
  async claim(): Promise<void> {
    const nothingToLose = this.queue.waiting.length === 0;
    this.claimed = true;
    await this.tryNow();
    this.reloading = nothingToLose && (this.displaced || this.lease.outdated);
    if (this.reloading) location.reload();
  }

  /** Saves and stops when another tab is about to take over. */
  listenToTabs(): void {
    this.tabs.listen((learner) => {
      if (learner !== this.seat.current.id || !this.lease.held) return undefined;
      this.saver?.halt();
      return this.flush().then(() => this.stepBack());
    });
  }

  private tryNow(): Promise<void> {
    return this.inTurn(() => this.drain());
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.turn.then(job);
    this.turn = result.catch(() => {});
    return result;
  }

  private async open(): Promise<LearnerStore> {
    const { seat, queue, lease, readBlind } = this;
    const database = await this.connection.open();
    if (!seat.taken) {
      const worked = queue.waiting.length > 0;
      await seat.take(database, readBlind && worked);
      lease.outdated = readBlind && !worked;
      if (seat.setApart) this.unread.clear();
      queue.addFirst(this.learnerWrite());
    }
    return new LearnerStore(database, seat.current.id);
  }

  private learnerWrite(): Write {
    const save: Write['save'] = async ({ database: { learners } }) => {
      const { current, all, setApart } = this.seat;
      for (const learner of setApart ? all : [current])
        if (!(await learners.get(learner.id))) await learners.add(learner);
    };
    return { key: 'learner', batch: 'learner', kind: 'roster', save };
  }

  private async drain(): Promise<void> {
    const { queue, unread } = this;
    try {
      const store = await this.open();
      await unread.makeUp(store);
      if (this.claimed && !this.displaced) await this.takeLease(store);
      // A batch that does not fit must not hold up a smaller one.
      const errors: unknown[] = [];
      for (const batch of queue.batches((write) => !unread.objectionTo(write)))
        await this.commit(store, batch).catch((error) => errors.push(error));
      if (errors.length > 0) throw errors[0];
      this.fault = queue.waiting.map((write) => unread.objectionTo(write)).find(Boolean) ?? null;
      clearTimeout(this.retry);
      this.retry = undefined;
      this.pause = RETRY.first;
    } catch (error) {
      this.fail(error);
    }
    this.unsaved = queue.waiting;
  }

  private async takeLease(store: LearnerStore): Promise<void> {
    if (this.lease.held || this.seat.undecided) return;
    if (await this.lease.isWithAnother(store)) await this.tabs.askToLetGo(store.learner);
    await this.lease.take(store);
  }

  private async commit(store: LearnerStore, batch: Write[]): Promise<void> {
    const { queue, lease } = this;
    const [{ kind }] = batch;
    if (kind !== 'roster') {
      // What a page does by itself behind "Who is working?" is nobody's work.
      if (this.seat.undecided) return batch.forEach((write) => queue.drop(write));
      if (this.displaced && !kind) return;
      await this.takeLease(store);
    }
    const commit = await lease.commit(store, batch);
    if (commit === 'stored') return batch.forEach((write) => queue.confirm(write));
    if (commit === 'emptied') queue.startOver();
    else this.stepBack();
    this.keep();
  }

  private stepBack(): void {
    this.lease.held = false;
    this.displaced = true;
    this.saver?.halt();
  }

  private fail(error: unknown): void {
    this.fault = faultOf(error);
    if (this.fault.cause === 'dropped') this.connection.close();
    if (this.retry) return;
    this.retry = setTimeout(() => {
      this.retry = undefined;
      this.pause = Math.min(2 * this.pause, RETRY.longest);
      void this.tryNow();
    }, this.pause);
  }
}
