import { findInOutline } from '$lib/course/outline';
import type { WorkTable } from '$lib/store/merge/work';
import { FREE_BENCH_ID } from '../bench/bench-keeper';
import { language, m, say } from '../i18n';

export const TABLE_NAMES: Readonly<Record<WorkTable, () => string>> = {
  answers: m.backup_answers,
  visits: m.backup_visits,
  benches: m.backup_benches,
  diskettes: m.backup_diskettes,
  tracks: m.backup_tracks,
  programs: m.backup_programs,
  exercises: m.backup_exercises,
  assignments: m.backup_assignments,
};

/** What becomes of those that differ. */
export const RULES: Readonly<Partial<Record<string, () => string>>> = {
  answers: m.backup_rule_history,
  exercises: m.backup_rule_history,
  benches: m.backup_rule_bench,
  diskettes: m.backup_rule_copy,
  programs: m.backup_rule_copy,
};

export function momentText(moment: number | Date): string {
  const locale = language() === 'de' ? 'de-DE' : 'en-GB';
  return new Date(moment).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}

export function benchName(place: string): string {
  const [id, query] = place.split('?');
  if (id === FREE_BENCH_ID) return m.nav_free_bench();
  if (id === 'repair')
    return m.backup_bench_repair({
      id: [...new URLSearchParams(query).values()].join('/').toUpperCase().slice(0, 30),
    });
  if (id === 'shared') return m.backup_bench_shared();
  const sheet = findInOutline(id)?.sheet;
  if (!sheet) return place;
  const seed = new URLSearchParams(query).get('fault');
  return [sheet.number, say(sheet.title), seed && `(${m.print_faulty({ seed })})`].join(' ').trim();
}
