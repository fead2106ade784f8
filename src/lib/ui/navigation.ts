import { browser } from '$app/environment';
import { resolve } from '$app/paths';
import { page } from '$app/state';
import type { OutlineEntry } from '$lib/course/outline';
import type { Language } from '$lib/course/text';
import { language } from './i18n';

// The site is folders with an index.html, so every link ends in a slash.
const folder = (path: string): string => path.replace(/\/?$/, '/');

export function homeLink(lang: Language = language()): string {
  return folder(resolve('/[lang=language]', { lang }));
}

export function overviewLink(): string {
  return `${homeLink()}course/`;
}

export function freeBenchLink(): string {
  return `${homeLink()}bench/`;
}

/** The workshop's counter, or with a query a job. A query without a seed asks for a new job. */
export function repairLink(query = ''): string {
  return `${homeLink()}repair/${query && `?${query}`}`;
}

export function composeLink(): string {
  return `${repairLink()}compose/`;
}

export function myWorkLink(): string {
  return `${homeLink()}work/`;
}

/** Without a query, the learner's whole protocol. */
export function printLink(query = ''): string {
  return `${homeLink()}print/${query && `?${query}`}`;
}

/** Without a query, where a teacher puts one together. */
export function assignmentLink(query = ''): string {
  return `${homeLink()}assignment/${query && `?${query}`}`;
}

export function teacherLink(): string {
  return `${homeLink()}teacher/`;
}

export function glossaryLink(): string {
  return `${homeLink()}glossary/`;
}

export function searchLink(query = ''): string {
  return `${homeLink()}search/${query && `?${new URLSearchParams({ q: query })}`}`;
}

export function sheetLink({ course, sheet }: OutlineEntry): string {
  return `${homeLink()}${course}/${sheet.id}/`;
}

/** This page in another language. */
export function translatedLink(lang: Language): string {
  const depth = (page.route.id ?? '').split('/').slice(2).length;
  const rest = depth === 0 ? [] : page.url.pathname.split('/').filter(Boolean).slice(-depth);
  // A prerendered page has no query.
  return folder(homeLink(lang) + rest.join('/')) + (browser ? page.url.search + page.url.hash : '');
}
