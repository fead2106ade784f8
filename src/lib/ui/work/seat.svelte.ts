// Whose work this tab shows.
import type { Database, Learner } from '$lib/store/database';
import { firstLearner, freeId, hasWork } from '$lib/store/roster';

const KEY = 'mfa-lab-learner';
/** The first lasts as long as the tab; the second is for a new tab that only reads. */
const SHELVES = ['sessionStorage', 'localStorage'] as const;

function recall(shelf: (typeof SHELVES)[number]): number | undefined {
  try {
    return Number(globalThis[shelf].getItem(KEY));
  } catch {
    return undefined;
  }
}

export function seatLearner(id: number): void {
  try {
    for (const shelf of SHELVES) globalThis[shelf].setItem(KEY, String(id));
  } catch {
    // Then a new page asks again.
  }
}

export class Seat {
  current = $state.raw(firstLearner());
  all = $state.raw<readonly Learner[]>([this.current]);
  /** There are several learners, and nobody has said who is working in this tab. */
  undecided = $state(false);
  /** The work done here went to a new learner, since the stored work could not be read in time. */
  setApart = $state(false);
  taken = false;

  /** `blind`: work has been done in this tab without sight of what is stored. */
  async take(database: Database, blind: boolean): Promise<void> {
    const all = await database.learners.toArray();
    const [own, last] = SHELVES.map(recall).map((id) => all.find((other) => other.id === id));
    const found = own ?? last ?? all.at(0) ?? this.current;
    if (blind && (all.length > 1 || (await hasWork(database, found.id)))) {
      this.current = { ...this.current, id: await freeId(database) };
      if (all.length === 0) all.push(firstLearner());
      this.setApart = true;
    } else {
      this.current = found;
      this.undecided = !own && all.length > 1;
    }
    this.show(all);
    if (!this.undecided) seatLearner(this.current.id);
    this.taken = true;
  }

  show(stored: readonly Learner[]): void {
    const own = stored.find(({ id }) => id === this.current.id);
    this.current = own ?? this.current;
    this.all = own ? stored : [...stored, this.current];
  }
}
