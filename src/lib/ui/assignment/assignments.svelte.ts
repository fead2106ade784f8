import type { Assignment } from '$lib/course/assignment';
import { deleteAssignment, loadAssignments, saveAssignment } from '$lib/store/assignments';
import type { StoredAssignment } from '$lib/store/database';
import type { Storage } from '../storage.svelte';

/** A sheet taken with a faulty card is still that sheet. */
function lists({ sheets, exercises }: Assignment, id: string): boolean {
  return sheets.includes(id.split('?')[0]) || exercises.includes(id);
}

/** The assignments whose links the learner has opened and not put away. */
export class Assignments {
  loaded = $state(false);
  /** The one opened last comes first. */
  all = $state.raw<StoredAssignment[]>([]);
  private loading: Promise<void> | undefined;

  constructor(private readonly storage: Storage) {}

  load(): Promise<void> {
    return (this.loading ??= this.storage.read(loadAssignments).then((stored) => {
      this.all = stored ?? [];
      this.loaded = true;
    }));
  }

  /** The latest that lists this sheet or exercise. */
  containing(id: string): StoredAssignment | undefined {
    return this.all.find((assignment) => lists(assignment, id));
  }

  /** One assignment without hints is enough to switch them off. */
  withholdingHints(id: string): StoredAssignment | undefined {
    return this.all.find((assignment) => !assignment.hints && lists(assignment, id));
  }

  hintsAllowed(id: string): boolean {
    return !this.withholdingHints(id);
  }

  async accept(assignment: Assignment): Promise<void> {
    await this.load();
    const accepted = { ...assignment, acceptedAt: Date.now() };
    this.all = [accepted, ...this.all.filter(({ id }) => id !== accepted.id)];
    await this.storage.write((store) => saveAssignment(store, accepted));
  }

  /** The work on its sheets and jobs stays. */
  async putAway(id: string): Promise<void> {
    this.all = this.all.filter((assignment) => assignment.id !== id);
    await this.storage.write((store) => deleteAssignment(store, id));
  }
}
