// Which sheets the query of the print page asks for.
import type { Assignment } from '$lib/course/assignment';
import { CATALOG, type CatalogEntry } from '$lib/course/catalog';
import type { SheetRecord } from '$lib/course/grading';
import { faultyKey } from '$lib/course/repair/seed';

type Answers = Readonly<Partial<Record<string, SheetRecord>>>;

export interface PrintedSheet {
  /** What its answers are stored under. */
  readonly key: string;
  readonly entry: CatalogEntry;
  readonly record: SheetRecord;
  /** The seed, if it was taken with a faulty card. */
  readonly fault?: string;
}

export interface Selection {
  readonly sheets: readonly PrintedSheet[];
  /** Ids in the query that name no sheet. */
  readonly unknown: readonly string[];
  readonly includesJob: (id: string) => boolean;
}

export const WITH_TASKS = CATALOG.filter(({ sheet }) => sheet.tasks.length > 0);

/** The sheet with a sound card, and with each faulty one, as far as it has been worked on. */
function takesOf(entry: CatalogEntry, answers: Answers): PrintedSheet[] {
  const { id } = entry.sheet;
  const faulty = faultyKey(id, '');
  return Object.entries(answers)
    .filter(([key]) => key === id || key.startsWith(faulty))
    .sort(([a], [b]) => a.length - b.length)
    .map(([key, record = {}]) => ({ key, entry, record, fault: key.slice(faulty.length) }))
    .filter(({ record }) => Object.keys(record).length > 0);
}

function idsIn(query: URLSearchParams, assignment?: Assignment): readonly string[] | undefined {
  if (query.has('stage')) {
    const inStage = WITH_TASKS.filter(({ sheet }) => `${sheet.stage.order}` === query.get('stage'));
    return inStage.map(({ sheet }) => sheet.id);
  }
  const ids = assignment?.sheets ?? query.get('sheets')?.toLowerCase().split(',');
  return ids?.map((id) => id.split('?')[0].trim()).filter(Boolean);
}

export function select(
  query: URLSearchParams,
  answers: Answers,
  assignments: readonly Assignment[],
): Selection {
  const blank = query.has('blank');
  const assignment = assignments.find(({ id }) => id === query.get('assignment'));
  const ids = idsIn(query, assignment);
  const sheets = WITH_TASKS.flatMap((entry) => {
    const takes = takesOf(entry, answers);
    if (!(ids?.includes(entry.sheet.id) ?? takes.length > 0)) return [];
    return blank || takes.length === 0 ? [{ key: entry.sheet.id, entry, record: {} }] : takes;
  });
  return {
    sheets,
    unknown: [...new Set(ids)].filter((id) => !CATALOG.some(({ sheet }) => sheet.id === id)),
    includesJob: (id) => !blank && (assignment?.exercises.includes(id) ?? !ids),
  };
}
