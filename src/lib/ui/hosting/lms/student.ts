// Each student of the LMS is a learner of their own in this browser.
import { Connection } from '$lib/store/connection';
import { freeId, tidyName } from '$lib/store/roster';
import type { Student } from '../../../../scorm/session';
import { seatLearner } from '../../work/seat.svelte';

/** By the id, since two may have one name, and a name may change. */
export const uidOf = ({ id, name }: Student): string => `lms-${id || name}`;

export async function seatStudent(student: Student): Promise<void> {
  const connection = new Connection();
  const uid = uidOf(student);
  try {
    const database = await connection.open();
    const { learners, leases } = database;
    const seated = await database.transaction('rw', learners, leases, async () => {
      const known = await learners.filter((learner) => learner.uid === uid).first();
      const id = known?.id ?? (await freeId(database));
      const name = tidyName(student.name || student.id);
      if (known?.name !== name) await learners.put({ ...known, id, uid, name });
      return id;
    });
    seatLearner(seated);
  } catch {
    // The page meets the same trouble with the storage, and says so.
  } finally {
    connection.close();
  }
}
