import { error } from '@sveltejs/kit';
import type { Component } from 'svelte';
import { browser } from '$app/environment';
import { CATALOG, findSheet, hasCard } from '$lib/course/catalog';
import { readSeed } from '$lib/course/repair/seed';
import { LANGUAGES } from '$lib/course/text';
import type { EntryGenerator, PageLoad } from './$types';

const LESSONS = import.meta.glob<Component>('/content/**/{de,en}.md', { import: 'default' });

export const entries: EntryGenerator = () =>
  LANGUAGES.flatMap((lang) =>
    CATALOG.map(({ course, sheet }) => ({ lang, course, sheet: sheet.id })),
  );

export const load: PageLoad = async ({ params, url }) => {
  const entry = findSheet(params.sheet);
  if (entry?.course !== params.course) error(404);
  const lesson = await LESSONS[`${entry.folder}/${params.lang}.md`]();
  // A prerendered page has no query.
  const seed = browser && hasCard(entry) ? readSeed(url.searchParams.get('fault')) : undefined;
  if (!seed) return { entry, lesson };
  const { faultyCard } = await import('$lib/ui/lesson/faulty-card');
  return { entry, lesson, faulty: faultyCard(entry.sheet, seed) };
};
