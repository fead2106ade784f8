import type { Learner } from '$lib/store/database';
import type { Cause, Fault } from '$lib/store/faults';
import { tidyName } from '$lib/store/roster';
import { m } from '../i18n';

export function nameOf({ id, name }: Learner): string {
  return name || m.work_unnamed({ number: id });
}

export function causeOf({ cause, detail }: Fault): string {
  const texts: Record<Cause, () => string> = {
    denied: m.work_cause_denied,
    full: m.work_cause_full,
    dropped: m.work_cause_dropped,
    newer: m.work_cause_newer,
    unread: m.work_cause_unread,
    other: () => m.work_cause_other({ detail }),
  };
  return texts[cause]();
}

export function objectionToName(typed: string, others: readonly Learner[]): string | undefined {
  const name = tidyName(typed);
  if (!name) return m.work_name_missing();
  const taken = others.some((other) => nameOf(other).toLowerCase() === name.toLowerCase());
  return taken ? m.work_name_taken({ name }) : undefined;
}
