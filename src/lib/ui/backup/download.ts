import { BenchError } from '$lib/bench/bench-error';
import { writeBackup } from '$lib/store/files/backup';
import { loadResidents, type Resident } from '$lib/store/merge/restore';
import { download } from '../files/transfer';
import { m, say } from '../i18n';
import type { Lab } from '../lab';

export type Whose = 'own' | 'all';

/** With the work that could not be saved. Throws a `BenchError` if there is none to be had. */
export async function readWork({ storage }: Lab, whose: Whose): Promise<Resident[]> {
  await storage.flush();
  const residents = await storage.read(({ database, learner }) =>
    loadResidents(database, whose === 'own' ? learner : undefined),
  );
  if (!residents?.length) throw new BenchError(m.backup_unreadable());
  return residents;
}

function today(): string {
  const now = new Date();
  const parts = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

/** Throws a `BenchError` that says why there is no file, and what to do. */
export async function saveBackup(lab: Lab, whose: Whose): Promise<void> {
  const residents = await readWork(lab, whose);
  const owner = whose === 'own' ? residents[0].name : m.backup_file_all();
  const stem = [m.backup_file_stem(), owner, today()].filter(Boolean).join(' ');
  try {
    download(stem, 'json', writeBackup(residents));
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    const advice = whose === 'own' ? m.backup_fewer() : m.backup_one_by_one();
    throw new BenchError(`${say(error.remark)} ${advice}`);
  }
}
