// Interface texts. The language is the first part of the URL, so a text follows it wherever it is used.
import { page } from '$app/state';
import { inLanguage, type Language, type Text } from '$lib/course/text';
import { overwriteGetLocale } from './generated/runtime';

export * as m from './generated/messages';

export function language(): Language {
  return page.params.lang === 'de' ? 'de' : 'en';
}

overwriteGetLocale(language);

/** A worksheet's text in the page's language. */
export function say(text: Text): string {
  return inLanguage(text, language());
}

/** A number with the decimal sign of the page's language. */
export function formatNumber(value: number, digits?: number): string {
  const text = digits === undefined ? String(value) : value.toFixed(digits);
  return language() === 'de' ? text.replace('.', ',') : text;
}
