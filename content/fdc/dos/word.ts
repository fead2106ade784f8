import { type Answer, squeezed } from '$lib/course/answers/answer';

const ENTER_KEY = /(?<=.)(CR|ENTER|RETURN)$/;

/** A letter or a word of the machine's, in any of these spellings. Naming CR after it is fine. */
export function word(...spellings: string[]): Answer {
  return {
    entry: { by: 'typing' },
    solution: spellings[0],
    format: {
      de: 'Schreibe nur den Buchstaben oder das Wort.',
      en: 'Write just the letter or the word.',
    },
    accepts(text) {
      const letters = squeezed(text)
        .replace(/[\p{P}\p{S}]/gu, '')
        .replace(ENTER_KEY, '');
      return letters ? spellings.includes(letters) : undefined;
    },
  };
}
