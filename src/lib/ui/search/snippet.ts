import { type Word, wordsAndPairsOf } from './words';

/** Plain text, never markup. */
export interface Piece {
  readonly text: string;
  readonly hit: boolean;
}

const SNIPPET_LENGTH = 190;
const LEAD_IN = 50;
/** A shorter term is not looked for at the end of a compound. */
export const SHORTEST_TAIL = 5;

function hitsIn(text: string, terms: readonly string[]): Word[] {
  const hits: Word[] = [];
  for (const word of wordsAndPairsOf(text)) {
    if (word.start < (hits.at(-1)?.end ?? 0)) continue;
    const term = terms.find((term) =>
      term.length < SHORTEST_TAIL ? word.term === term : word.term.endsWith(term),
    );
    if (term) hits.push({ ...word, term });
  }
  return hits;
}

/** The whole text, cut where the terms begin and end. */
export function marked(text: string, terms: readonly string[]): Piece[] {
  const cuts = [0, ...hitsIn(text, terms).flatMap(({ start, end }) => [start, end])];
  return cuts
    .map((cut, index) => ({ text: text.slice(cut, cuts[index + 1]), hit: index % 2 === 1 }))
    .filter((piece) => piece.text);
}

/** The first stretch of whole words that has the most different terms. */
export function snippet(text: string, terms: readonly string[]): Piece[] {
  const hits = hitsIn(text, terms);
  const variety = hits.map(({ start }, index) => {
    const near = hits.slice(index).filter(({ end }) => end < start + SNIPPET_LENGTH - LEAD_IN);
    return new Set(near.map(({ term }) => term)).size;
  });
  const best = hits[variety.indexOf(Math.max(...variety))]?.start ?? 0;
  const start = text.lastIndexOf(' ', best - LEAD_IN) + 1;
  const end = text.indexOf(' ', start + SNIPPET_LENGTH);
  const stretch = end < 0 ? text.slice(start) : `${text.slice(start, end)} …`;
  return marked(start > 0 ? `… ${stretch}` : stretch, terms);
}
