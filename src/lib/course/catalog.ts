// Every folder under content/ with a worksheet.ts is a page of a course. This module loads them all;
// outline.ts and single-sheet.ts are for pages that need less.
import type { OutlineEntry } from './outline';
import type { Worksheet } from './worksheet';

export interface CatalogEntry extends OutlineEntry {
  readonly sheet: Worksheet;
}

const SHEETS = import.meta.glob<Worksheet>('/content/**/worksheet.ts', {
  eager: true,
  import: 'default',
});

/** In the order in which they are taken. */
export const CATALOG: readonly CatalogEntry[] = Object.entries(SHEETS)
  .map(([path, sheet]) => ({
    course: path.split('/')[2],
    folder: path.replace(/\/[^/]+$/, ''),
    sheet,
  }))
  .sort((a, b) => a.sheet.stage.order - b.sheet.stage.order || (a.folder < b.folder ? -1 : 1));

export function findSheet(id: string): CatalogEntry | undefined {
  return CATALOG.find(({ sheet }) => sheet.id === id);
}
