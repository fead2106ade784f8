// The course as plain text, for the search index. Only the build reads this.
import { GLOSSARY } from '$content/glossary';
import type { Task, Text } from '$lib/course';
import { CATALOG } from '$lib/course/catalog';
import { inLanguage, type Language } from '$lib/course/text';
import type { SearchDocument } from './course-index';

const LESSONS = import.meta.glob<string>('/content/**/{de,en}.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function withoutMarkup(prose: string): string {
  return prose
    .replace(/<\/?[A-Za-z](?:"[^"]*"|[^>"])*>/g, ' ')
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\n(#+|-|\d+\.) /g, ' ')
    .replace(/\|(\s*(\||:?-{2,}:?))*/g, ' · ')
    .replaceAll('*', '');
}

/** What stands in backticks or fences is kept as it is. */
export function plainText(markdown: string): string {
  return `\n${markdown}`
    .split(/```\w*\n([^]*?)```|`([^`]*)`/)
    .map((part = '', index) => (index % 3 === 0 ? withoutMarkup(part) : part))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The questions, but neither hints nor answers, which a snippet would give away. */
function wordingOf(task: Task): Text[] {
  const lines = 'items' in task ? task.items : task.rows;
  const headings = 'items' in task ? [] : Object.values(task.columns);
  return [task.title, ...headings, ...lines.map(({ label }) => label)];
}

export function documentsIn(language: Language): SearchDocument[] {
  const say = (text: Text): string => inLanguage(text, language).replaceAll('`', '');
  const sheets = CATALOG.map(({ course, folder, sheet }) => ({
    id: `${course}/${sheet.id}/`,
    title: `${sheet.number ?? ''} ${say(sheet.title)}`.trim(),
    stage: say(sheet.stage.title),
    text: [
      plainText(LESSONS[`${folder}/${language}.md`] ?? ''),
      ...sheet.tasks.flatMap(wordingOf).map(say),
    ].join(' · '),
  }));
  const terms = GLOSSARY.map(({ id, term, explanation }) => ({
    id: `glossary/#${id}`,
    title: [...new Set([term[language], term.de, term.en])].join(' · '),
    text: explanation[language],
  }));
  return [...sheets, ...terms];
}
