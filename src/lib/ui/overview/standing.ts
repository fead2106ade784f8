// How far a learner has come.
import { CATALOG, type CatalogEntry, findSheet } from '$lib/course/catalog';
import { cellsOf, type Marks, marksOf } from '$lib/course/grading';
import type { Progress } from '../progress.svelte';

export interface Standing extends Marks {
  readonly entry: CatalogEntry;
  /** A sheet without tasks is complete once it has been read. */
  readonly complete: boolean;
}

export function standingOf(entry: CatalogEntry, progress: Progress): Standing {
  const { sheet } = entry;
  const marks = marksOf(cellsOf(sheet), progress.recordOf(sheet.id));
  const complete =
    marks.possible > 0 ? marks.earned === marks.possible : progress.hasVisited(sheet.id);
  return { ...marks, entry, complete };
}

/** The sheet opened last, or the first after it that is not complete. Nothing for a newcomer. */
export function whereToContinue(progress: Progress): CatalogEntry | undefined {
  const last = findSheet(progress.lastSheet ?? '');
  if (!last) return undefined;
  const ahead = CATALOG.slice(CATALOG.indexOf(last));
  return ahead.find((entry) => !standingOf(entry, progress).complete) ?? last;
}
