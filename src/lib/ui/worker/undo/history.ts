// The bench and its diskettes as they were before each of the learner's latest gestures.
import type { Bench } from '$lib/bench/bench';
import { type BenchSnapshot, restoreBench, saveBench } from '$lib/bench/snapshot';
import { begin, type Deed, extend, type Gesture } from './gestures';
import { addCopy, putBack, type Shelf, shelfOf, weightBeyond, writtenSince } from './shelf';

export const STEP_LIMIT = 100;
/** In bytes: about five formattings. */
const TRACK_LIMIT = 64 * 1024 * 1024;

/** What the next undo takes back. `soldered`: nothing, since a repair has been charged for. */
export type UndoStatus = Deed | 'nothing' | 'soldered';

interface Step {
  readonly snapshot: BenchSnapshot;
  readonly before: Shelf;
  /** With what the deed itself did to diskettes, which the learner expects to lose. */
  readonly after: Shelf;
}

/** While a fault is concealed, work with the iron is marked. */
function isCharged({ kind }: Deed, { rack }: Bench): boolean {
  return (kind === 'repair' || kind === 'value') && rack.setup.concealed;
}

export class History {
  private steps: (Step & { gesture: Gesture })[] = [];
  /** The gesture that the next deed may belong to, and when it last moved. */
  private open: { gesture: Gesture; at: number } | undefined;
  private soldered = false;
  /** The copies that an undo has kept outlast further ones. */
  private readonly copies = new Set<string>();

  constructor(private readonly clock: () => number = () => performance.now()) {}

  get status(): UndoStatus {
    return this.steps.at(-1)?.gesture.deed ?? (this.soldered ? 'soldered' : 'nothing');
  }

  /** `work` carries the deed out. If it throws, there is no step. */
  record<T>(bench: Bench, deed: Deed, work: () => T): T {
    const { open } = this;
    const extended = open && extend(open.gesture, deed, this.clock() - open.at);
    const gesture = extended ?? begin(deed);
    const charged = isCharged(deed, bench);
    const final = charged || deed.kind === 'conceal';
    const top = this.steps.at(-1);
    const snapshot = extended || final ? undefined : saveBench(bench);
    const before = snapshot && shelfOf(bench.box, top?.after);

    const result = work();
    if (final) {
      this.steps = [];
      this.soldered = charged;
    } else if (snapshot && before) {
      // What the computer writes in answer to typing is not the deed itself.
      const after = 'text' in deed ? before : shelfOf(bench.box, before);
      this.steps.push({ gesture, snapshot, before, after });
      this.trim(after);
    } else if (top) {
      top.gesture = gesture;
    }
    // After a charged repair, only the power that comes back on still belongs to it.
    this.open = final && !gesture.powerIsDue ? undefined : { gesture, at: this.clock() };
    if (this.steps.length === 0 && !final) this.open = undefined;
    return result;
  }

  /** The diskettes that have been written on since the last step, and that undoing would reset. */
  endangered({ box }: Bench): { id: string; label: string }[] {
    const step = this.steps.at(-1);
    return (step ? writtenSince(step.after, box) : [])
      .filter(({ id }) => step?.after.has(id) || !this.copies.has(id))
      .map(({ id, label }) => ({ id, label }));
  }

  /** With a mark for their labels, the endangered diskettes stay in the box as copies. */
  undo(bench: Bench, mark: string | null): Bench {
    const { box } = bench;
    const endangered = this.endangered(bench);
    const step = this.steps.pop();
    if (!step) return bench;
    const present = shelfOf(box);
    putBack(step.before, box, this.copies);
    if (mark !== null)
      for (const { id } of endangered) this.copies.add(addCopy(box, present.get(id)!, mark));
    this.open = undefined;
    return restoreBench(step.snapshot, { box });
  }

  private trim(latest: Shelf): void {
    const { steps } = this;
    const weight = (): number =>
      weightBeyond(
        latest,
        steps.flatMap(({ before, after }) => [before, after]),
      );
    while (steps.length > STEP_LIMIT || (steps.length > 1 && weight() > TRACK_LIMIT)) {
      steps.shift();
      this.soldered = false;
    }
  }
}
