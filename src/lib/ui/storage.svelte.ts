import { LearnerStore } from '$lib/store/learner-store';

/** The store, behind a guard: when it fails, the lesson goes on and the page says so. */
export class Storage {
  /** Why the work is not being saved. */
  failure = $state<string | null>(null);
  private store: LearnerStore | undefined;
  /** What could not be read must not be written over. */
  private unreadable = false;

  async read<T>(load: (store: LearnerStore) => Promise<T>): Promise<T | undefined> {
    try {
      return await load((this.store ??= new LearnerStore()));
    } catch (error) {
      this.unreadable = true;
      this.failure = (error as Error).message;
      return undefined;
    }
  }

  /** Returns whether it was saved. */
  async write(save: (store: LearnerStore) => Promise<void>): Promise<boolean> {
    if (this.unreadable) return false;
    try {
      await save((this.store ??= new LearnerStore()));
      this.failure = null;
      return true;
    } catch (error) {
      this.failure = (error as Error).message;
      return false;
    }
  }
}
