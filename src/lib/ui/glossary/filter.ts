import { GLOSSARY, type GlossaryEntry } from '$content/glossary';
import type { Language } from '$lib/course/text';
import { fold, wordsOf } from '../search/words';

/**
 * The entries that have every word of the filter in either term or in the explanation. Those that
 * have them in a term come first, and otherwise the order is the alphabet's.
 */
export function entriesFor(filter: string, language: Language): GlossaryEntry[] {
  const words = wordsOf(filter);
  const hasAll = (...texts: string[]): boolean => {
    const letters = fold(texts.join(' ')).replaceAll('-', '');
    return words.every(({ term }) => letters.includes(term));
  };
  const rank = ({ term }: GlossaryEntry): number => (hasAll(term.de, term.en) ? 0 : 1);
  return GLOSSARY.filter(({ term, explanation }) =>
    hasAll(term.de, term.en, explanation[language]),
  ).sort((a, b) => rank(a) - rank(b) || a.term[language].localeCompare(b.term[language], language));
}
