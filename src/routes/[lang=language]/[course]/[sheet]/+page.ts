import { error } from '@sveltejs/kit';
import type { Component } from 'svelte';
import { CATALOG, findSheet } from '$lib/course/catalog';
import { LANGUAGES } from '$lib/course/text';
import type { EntryGenerator, PageLoad } from './$types';

const LESSONS = import.meta.glob<Component>('/content/**/{de,en}.md', { import: 'default' });

export const entries: EntryGenerator = () =>
  LANGUAGES.flatMap((lang) =>
    CATALOG.map(({ course, sheet }) => ({ lang, course, sheet: sheet.id })),
  );

export const load: PageLoad = async ({ params }) => {
  const entry = findSheet(params.sheet);
  if (entry?.course !== params.course) error(404);
  return { entry, lesson: await LESSONS[`${entry.folder}/${params.lang}.md`]() };
};
