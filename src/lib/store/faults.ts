/** Why work is not being saved. `unread`: it would replace something that could not be read. */
export type Cause = 'denied' | 'full' | 'dropped' | 'newer' | 'unread' | 'other';

export interface Fault {
  readonly cause: Cause;
  /** In the browser's words. */
  readonly detail: string;
}

const CAUSES: Readonly<Record<string, Cause>> = {
  MissingAPIError: 'denied',
  SecurityError: 'denied',
  NotAllowedError: 'denied',
  QuotaExceededError: 'full',
  VersionError: 'newer',
  AbortError: 'dropped',
  DatabaseClosedError: 'dropped',
  InvalidStateError: 'dropped',
  TimeoutError: 'dropped',
  UnknownError: 'dropped',
};

export function faultOf(error: unknown): Fault {
  const { name, message, inner } = error as Error & { inner?: Error };
  // Dexie wraps the browser's error, and one from the worker has only its message.
  const cause = /newer version/.test(message)
    ? 'newer'
    : (CAUSES[inner?.name ?? ''] ?? CAUSES[name]);
  return { cause: cause ?? 'other', detail: inner?.message || message };
}
