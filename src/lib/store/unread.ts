// What could not be read is never written over.
import type { Fault } from './faults';
import type { LearnerStore } from './learner-store';
import type { Write } from './write-queue';

export type Load<T> = (store: LearnerStore) => Promise<T>;

interface Doubt {
  readonly fault: Fault;
  /** The read that was missed, until it has been made up for. */
  load?: Load<unknown>;
}

function isNothing(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return !value;
  return Array.isArray(value) ? value.length === 0 : Object.values(value).every(isNothing);
}

export class UnreadTopics {
  private readonly doubts = new Map<string, Doubt>();

  add(topic: string, fault: Fault, load?: Load<unknown>): void {
    this.doubts.set(topic, { fault, load });
  }

  delete(topic: string): void {
    this.doubts.delete(topic);
  }

  clear(): void {
    this.doubts.clear();
  }

  /** Why this write has to wait, if it has to. */
  objectionTo({ basis = [] }: Write): Fault | undefined {
    return basis.map((topic) => this.doubts.get(topic)?.fault).find(Boolean);
  }

  /** Where nothing is stored, nothing was missed. */
  async makeUp(store: LearnerStore): Promise<void> {
    for (const [topic, doubt] of this.doubts) {
      if (doubt.load && isNothing(await doubt.load(store))) this.doubts.delete(topic);
      doubt.load = undefined;
    }
  }
}
