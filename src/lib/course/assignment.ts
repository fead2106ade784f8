// What a teacher sets with a link: `v=1&title=Week+3&hints=off&sheets=a6.1,a6.2&jobs=2/k7mx`.
// Nothing here loads the catalogue of faults.
import { BenchError } from '$lib/bench/bench-error';
import { SYMPTOMS } from '$lib/bench/faults/symptoms';
import { findSheet } from './catalog';
import { readSeed } from './repair/seed';

export const TITLE_LIMIT = 80;
export const JOB_LIMIT = 20;
const VERSION = 1;
/** In characters. */
const QUERY_LIMIT = 32_000;

export interface Assignment {
  /** The query of its link. */
  readonly id: string;
  readonly title: string;
  /** The ids of sheets and of exercises. */
  readonly sheets: readonly string[];
  readonly exercises: readonly string[];
  readonly hints: boolean;
}

/** A job as its ticket numbers it, or `own:` and the code from the compose page. */
function jobName(exercise: string): string {
  const query = new URLSearchParams(exercise);
  return query.has('own') ? `own:${query.get('own')}` : [...query.values()].join('/');
}

function exerciseNamed(name: string): string | undefined {
  if (/^own:[\w-]+$/.test(name)) return name.replace(':', '=');
  const [, level, symptom, last] =
    /^(?:([1-3])\/)?(?:([a-z-]+)\/)?([^/]+)$/.exec(name.toLowerCase()) ?? [];
  const seed = readSeed(last ?? null);
  if (!seed || (symptom && !SYMPTOMS.some((known) => known === symptom))) return undefined;
  const given = Object.entries({ level, symptom, seed }).filter(([, value]) => value);
  return String(new URLSearchParams(given));
}

const sheetNamed = (name: string): string | undefined => findSheet(name.toLowerCase())?.sheet.id;

function namesIn(query: URLSearchParams, list: 'sheets' | 'jobs'): string[] {
  return query.getAll(list).flatMap((names) => names.split(/[\s,]+/).filter(Boolean));
}

function known(names: string[], idOf: (name: string) => string | undefined): string[] {
  return [...new Set(names.flatMap((name) => idOf(name) ?? []))];
}

function cleanTitle(text: string): string {
  const line = text.replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
  return [...line].slice(0, TITLE_LIMIT).join('').trim();
}

/** Gives it its id. The same contents always give the same one. */
export function assignmentOf(contents: Omit<Assignment, 'id'>): Assignment {
  const { sheets, exercises, hints } = contents;
  const title = cleanTitle(contents.title);
  // Hints stand before the lists, so that a link that is cut short does not switch them on.
  const fields = Object.entries({
    v: String(VERSION),
    title,
    hints: hints ? '' : 'off',
    sheets: sheets.join(),
    jobs: exercises.map(jobName).join(),
  }).filter(([, value]) => value);
  const id = String(new URLSearchParams(fields)).replace(/%2C|%2F|%3A/g, decodeURIComponent);
  return { id, title, sheets, exercises, hints };
}

/**
 * Null if the query lists neither sheets nor jobs. What it names wrongly is left out; see
 * `unknownAt`. Throws a `BenchError` for a link that is too long or of a newer version.
 */
export function assignmentAt(query: URLSearchParams): Assignment | null {
  if (String(query).length > QUERY_LIMIT) {
    throw new BenchError({
      de: 'Der Link ist zu lang für einen Arbeitsauftrag.',
      en: 'The link is too long to be an assignment.',
    });
  }
  if (Number(query.get('v')) > VERSION) {
    throw new BenchError({
      de: 'Der Link stammt von einer neueren Version von MFA Lab.',
      en: 'The link comes from a newer version of MFA Lab.',
    });
  }
  if (!query.has('sheets') && !query.has('jobs')) return null;
  return assignmentOf({
    title: query.get('title') ?? '',
    sheets: known(namesIn(query, 'sheets'), sheetNamed),
    exercises: known(namesIn(query, 'jobs'), exerciseNamed).slice(0, JOB_LIMIT),
    hints: !/^(off|aus|no|nein|false|0)$/i.test(query.get('hints')?.trim() ?? ''),
  });
}

/** The names in the query that `assignmentAt` leaves out. */
export function unknownAt(query: URLSearchParams): string[] {
  const exercises = assignmentAt(query)?.exercises ?? [];
  const sheets = namesIn(query, 'sheets').filter((name) => !sheetNamed(name));
  const jobs = namesIn(query, 'jobs').filter(
    (name) => !exercises.includes(exerciseNamed(name) ?? ''),
  );
  return [...new Set([...sheets, ...jobs])];
}
