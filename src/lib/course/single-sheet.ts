// One sheet at a time, for a page that does not need the whole catalogue.
import type { CatalogEntry } from './catalog';
import type { OutlineEntry } from './outline';
import type { Worksheet } from './worksheet';

// The query makes them modules of their own, so that the catalogue stays one file.
const SHEETS = import.meta.glob<Worksheet>('/content/**/worksheet.ts', {
  query: '?single',
  import: 'default',
});

export async function loadSheet({ course, folder }: OutlineEntry): Promise<CatalogEntry> {
  return { course, folder, sheet: await SHEETS[`${folder}/worksheet.ts`]() };
}

/** Whether the sheet's bench has the controller card, so that it can be taken with a faulty one. */
export function hasCard({ course, sheet }: CatalogEntry): boolean {
  return course === 'fdc' && sheet.equipment.length > 0;
}
