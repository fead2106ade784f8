// Which learner a backup goes to, and the writing of it.
import type { Database, Learner } from '../database';
import type { LearnerStore } from '../learner-store';
import { freeId, randomId } from '../roster';
import { planMerge } from './plan';
import { isUntouched, type LearnerWork, loadWork, putWork } from './work';

export type Resident = Learner & LearnerWork;

export interface Choice {
  /** The id of a learner who is here. */
  readonly target: number | 'new' | 'nobody';
  /** The places whose bench the file's replaces. */
  readonly benchesFromFile: readonly string[];
}

/** Each learner with their work; all of them unless `only` is given. */
export function loadResidents(database: Database, only?: number): Promise<Resident[]> {
  return database.transaction('r', database.tables, async () => {
    const residents: Resident[] = [];
    for (const learner of await database.learners.toArray()) {
      if (only === undefined || learner.id === only)
        residents.push({ ...learner, work: await loadWork(database, learner.id) });
    }
    return residents;
  });
}

/** As in a browser that has only just been opened. */
const isVacant = ({ name, work }: LearnerWork): boolean => name === '' && isUntouched(work);

/** The same person by uid, else a vacant place, else a new one. A name alone proves nothing. */
export function suggestChoices(file: readonly LearnerWork[], here: readonly Resident[]): Choice[] {
  const free = new Set(here);
  const claim = (suits: (resident: Resident) => boolean): number | undefined => {
    const resident = [...free].find(suits);
    if (resident) free.delete(resident);
    return resident?.id;
  };
  return file
    .map(({ uid }) => claim((resident) => resident.uid === uid))
    .map((id) => ({ target: id ?? claim(isVacant) ?? 'new', benchesFromFile: [] }));
}

async function restoreOne(
  database: Database,
  from: LearnerWork,
  id: number,
  benchesFromFile: readonly string[],
): Promise<void> {
  const all = await database.learners.toArray();
  const own = all.find((learner) => learner.id === id);
  const work = await loadWork(database, id);
  const known = all.some(({ uid }) => uid === from.uid);
  const becomesThem = !known && (!own || isVacant({ ...own, work }));
  const uid = becomesThem ? from.uid : (own?.uid ?? randomId());
  await database.learners.put({ ...own, id, uid, name: own?.name || from.name });
  await putWork(database, id, planMerge(work, from.work, benchesFromFile).writes);
}

/** All or nothing. It merges with what is stored at this moment, whatever a preview has seen. */
export function restore(
  { database, learner }: LearnerStore,
  file: readonly LearnerWork[],
  choices: readonly Choice[],
): Promise<void> {
  return database.transaction('rw', database.tables, async () => {
    for (const [index, { target, benchesFromFile }] of choices.entries()) {
      if (target === 'nobody') continue;
      const id = target === 'new' ? await freeId(database) : target;
      await restoreOne(database, file[index], id, benchesFromFile);
      // A tab that is open for them must read again before it writes.
      const lease = await database.leases.get(id);
      if (lease && id !== learner)
        await database.leases.put({ ...lease, holder: '', revision: lease.revision + 1 });
    }
  });
}
