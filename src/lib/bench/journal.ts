import type { Time } from '$lib/sim/time';
import type { DriveName } from './setup';

/** What was done to the card that leaves no mark on the set-up, but may be latched in it. */
export type Happening =
  /** A generator key was let go. */
  | { readonly kind: 'write' | 'read'; readonly port: number; readonly data: number }
  | { readonly kind: 'ground' | 'unground'; readonly point: string }
  | { readonly kind: 'insert' | 'eject'; readonly drive: DriveName };

export type JournalEntry = Happening & { readonly at: Time };

/** The latest entries since the power came on, oldest first. */
export type Journal = readonly JournalEntry[];

const LENGTH = 48;

export function withEntry(journal: Journal, happening: Happening, at: Time): Journal {
  return [...journal.slice(1 - LENGTH), { ...happening, at }];
}
