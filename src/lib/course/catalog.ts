// Every folder under content/ with a worksheet.ts is a page of a course.
import type { Worksheet } from './worksheet';

export interface CatalogEntry {
  /** The first folder under content/, and the part of the URL before the sheet's id. */
  readonly course: string;
  /** As `/content/fdc/a6/03-address-comparator`. */
  readonly folder: string;
  readonly sheet: Worksheet;
}

const SHEETS = import.meta.glob<Worksheet>('/content/**/worksheet.ts', {
  eager: true,
  import: 'default',
});
const SOLUTIONS = import.meta.glob<string>('/content/**/solution.bench', {
  query: '?raw',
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

/** The sheet so many places on in the same course. */
export function neighbour(entry: CatalogEntry, offset: number): CatalogEntry | undefined {
  const course = CATALOG.filter((other) => other.course === entry.course);
  return course[course.indexOf(entry) + offset];
}

/** Whether the sheet's bench has the controller card, so that it can be taken with a faulty one. */
export function hasCard({ course, sheet }: CatalogEntry): boolean {
  return course === 'fdc' && sheet.equipment.length > 0;
}

/** The sheet whose bench a learner brings along to this one. */
export function handsOverTo(entry: CatalogEntry): CatalogEntry | undefined {
  const before = neighbour(entry, -1);
  return entry.sheet.stage.standalone || before?.sheet.stage.standalone ? undefined : before;
}

/** A sheet without tasks has none. */
export async function loadSolution({ folder }: CatalogEntry): Promise<string> {
  return (await SOLUTIONS[`${folder}/solution.bench`]?.()) ?? '';
}
