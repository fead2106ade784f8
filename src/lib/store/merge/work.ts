// All that one learner has stored, apart from who they are.
import type { Database, Learner } from '../database';

export const WORK_TABLES = [
  'answers',
  'visits',
  'benches',
  'diskettes',
  'tracks',
  'programs',
  'exercises',
  'assignments',
] as const;
export type WorkTable = (typeof WORK_TABLES)[number];

export type Row<Name extends WorkTable> = Omit<Parameters<Database[Name]['put']>[0], 'learner'>;
export type Work = { readonly [Name in WorkTable]: readonly Row<Name>[] };

export interface LearnerWork extends Omit<Learner, 'id'> {
  readonly work: Work;
}

export function workFrom(rowsOf: (table: WorkTable) => readonly unknown[]): Work {
  return Object.fromEntries(WORK_TABLES.map((name) => [name, rowsOf(name)])) as unknown as Work;
}

export const NO_WORK = workFrom(() => []);

/** In one transaction, so that the benches and their diskettes are of the same moment. */
export function loadWork(database: Database, learner: number): Promise<Work> {
  return database.transaction('r', WORK_TABLES, async () => {
    const tables = await Promise.all(
      WORK_TABLES.map((name) => database.table(name).where({ learner }).toArray()),
    );
    for (const row of tables.flat()) delete row.learner;
    return workFrom((name) => tables[WORK_TABLES.indexOf(name)]);
  });
}

export async function putWork(database: Database, learner: number, work: Work): Promise<void> {
  await Promise.all(
    WORK_TABLES.map((name) =>
      database.table(name).bulkPut(work[name].map((row) => ({ ...row, learner }))),
    ),
  );
}

/** Whether they have done nothing but look around. */
export function isUntouched({ answers, programs, exercises, benches }: Work): boolean {
  const done = answers.length + programs.length + exercises.length;
  return done === 0 && benches.every(({ touchedAt }) => touchedAt === 0);
}
