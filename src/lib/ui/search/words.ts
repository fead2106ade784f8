// How a text is cut into words, alike for the index, the query and the snippets.

const SPELT_OUT: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', μ: 'u' };
/** `A6.3` and `4.5.1` are one word each. */
const WORD = /[\p{L}\p{M}\p{N}]+(?:\.\p{N}+)*/gu;

/** Small letters, with umlauts as on a keyboard without them. */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[äöüßμ]/g, (letter) => SPELT_OUT[letter]);
}

export interface Word {
  readonly term: string;
  readonly start: number;
  readonly end: number;
}

export function wordsOf(text: string): Word[] {
  return [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    term: fold(word),
    start: index,
    end: index + word.length,
  }));
}

/** The words, and each hyphenated pair also as one, so that "Flipflop" finds "Flip-Flop". */
export function wordsAndPairsOf(text: string): Word[] {
  return wordsOf(text).flatMap((word, index, words) => {
    const next = words.at(index + 1);
    if (!next || text.slice(word.end, next.start) !== '-') return word;
    return [{ term: word.term + next.term, start: word.start, end: next.end }, word];
  });
}
