// Over plain HTTP there is no `navigator.storage`, and with storage denied it may throw.

export interface Room {
  readonly persistent: boolean;
  /** In bytes. */
  readonly usage: number;
  readonly quota: number;
}

export async function lookAtRoom(): Promise<Room | null> {
  try {
    const { usage = 0, quota = 0 } = await navigator.storage.estimate();
    return { persistent: await navigator.storage.persisted(), usage, quota };
  } catch {
    return null;
  }
}

/** Returns whether it is granted. Firefox puts the question to the learner. */
export async function askForPersistence(): Promise<boolean> {
  try {
    return await navigator.storage.persist();
  } catch {
    return false;
  }
}
