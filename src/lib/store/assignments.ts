import type { StoredAssignment } from './database';
import type { LearnerStore } from './learner-store';

/** The latest first. */
export async function loadAssignments(store: LearnerStore): Promise<StoredAssignment[]> {
  const { database, learner } = store;
  const rows = await database.assignments.where({ learner }).sortBy('acceptedAt');
  return rows.reverse().map(({ id, title, sheets, exercises, hints, acceptedAt }) => {
    return { id, title, sheets, exercises, hints, acceptedAt };
  });
}

export async function saveAssignment(
  { database, learner }: LearnerStore,
  assignment: StoredAssignment,
): Promise<void> {
  await database.assignments.put({ ...assignment, learner });
}

export async function deleteAssignment(
  { database, learner }: LearnerStore,
  id: string,
): Promise<void> {
  await database.assignments.delete([learner, id]);
}
