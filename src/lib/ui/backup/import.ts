// From a file that the learner has chosen to the database.
import { BenchError } from '$lib/bench/bench-error';
import { type Backup, readBackup } from '$lib/store/files/backup';
import { FILE_LIMIT } from '$lib/store/files/json-file';
import { type Choice, type Resident, restore } from '$lib/store/merge/restore';
import { upload } from '../files/transfer';
import { m } from '../i18n';
import type { Lab } from '../lab';
import { readWork } from './download';

export interface Offer {
  readonly fileName: string;
  readonly backup: Backup;
  readonly here: readonly Resident[];
}

/** It changes nothing. Throws a `BenchError` that names the cause. */
export async function openBackup(lab: Lab, file: File): Promise<Offer> {
  const read = await upload(file, FILE_LIMIT);
  if ('refusal' in read) throw new BenchError(read.refusal);
  const backup = await readBackup(read.name, read.bytes);
  return { fileName: read.name, backup, here: await readWork(lab, 'all') };
}

/** Afterwards the page must be loaded anew, since what it has read is out of date. */
export async function storeBackup(lab: Lab, backup: Backup, choices: Choice[]): Promise<void> {
  let wanted = true;
  const stored = await lab.storage.write(async (store) => {
    if (wanted) await restore(store, backup.learners, choices);
  });
  // The storage tries a failed write again, but this one must not happen behind the learner's back.
  wanted = false;
  if (!stored) throw new BenchError(m.backup_not_stored());
}
