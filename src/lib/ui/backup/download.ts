import type { Lab } from '../lab';

/** Saves all of the current learner's work as one file. */
export async function downloadBackup(lab: Lab): Promise<void> {
  await lab.keeper.saveNow();
}
