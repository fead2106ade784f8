// The catalogue without the sheets' contents. In the site, only the result is kept.
import { CATALOG } from './catalog';
import type { Stage, Worksheet } from './worksheet';

const LESSONS = import.meta.glob<string>('/content/**/{de,en}.md', {
  eager: true,
  query: '?raw',
  import: 'default',
});

function debriefedIn(folder: string): string[] {
  const lessons = `${LESSONS[`${folder}/de.md`]}${LESSONS[`${folder}/en.md`]}`;
  const tags = lessons.matchAll(/<Debrief\s[^>]*?\bsheet=["']?([^"'\s>]+)/g);
  return [...new Set([...tags].map(([, id]) => id))];
}

export const STAGES: readonly Stage[] = [...new Set(CATALOG.map(({ sheet }) => sheet.stage))];

/** `stage` is a place in `STAGES`. */
export const PAGES: readonly (Pick<Worksheet, 'id' | 'number' | 'title'> & {
  readonly course: string;
  readonly folder: string;
  readonly stage: number;
  readonly debriefs: readonly string[];
})[] = CATALOG.map(({ course, folder, sheet: { id, number, title, stage } }) => ({
  course,
  folder,
  id,
  number,
  title,
  stage: STAGES.indexOf(stage),
  debriefs: debriefedIn(folder),
}));
