// The search index: made when the site is built, and read on the search page.
import MiniSearch, { type Options } from 'minisearch';
import { marked, type Piece, SHORTEST_TAIL, snippet } from './snippet';
import { wordsAndPairsOf, wordsOf } from './words';

export interface SearchDocument {
  /** The link to it, from the language's home page. */
  readonly id: string;
  readonly title: string;
  /** The stage of a sheet; none for an entry of the glossary. */
  readonly stage?: string;
  readonly text: string;
}

export interface Hit extends Pick<SearchDocument, 'id' | 'stage'> {
  readonly title: readonly Piece[];
  readonly snippet: readonly Piece[];
}

/** In characters; the rest of a query is ignored. */
export const QUERY_LIMIT = 100;

const TITLE_WEIGHT = 4;
const MOST_TYPOS = 2;
/** In a number, a type or a short word, one letter more or less is another thing altogether. */
const MAY_HAVE_TYPOS = /^\D{5,}$/;

const OPTIONS: Options<SearchDocument> = {
  fields: ['title', 'text'],
  storeFields: ['title', 'stage', 'text'],
  tokenize: (text) => wordsAndPairsOf(text).map(({ term }) => term),
  searchOptions: {
    tokenize: (query) => wordsOf(query).map(({ term }) => term),
    processTerm: (term) => term,
    combineWith: 'AND',
    boost: { title: TITLE_WEIGHT },
    prefix: (term) => term.length > 1,
  },
};

/** As JSON. A compound is also filed under the words that it ends in: Adress|vergleicher. */
export function buildIndex(documents: readonly SearchDocument[]): string {
  const words = documents.flatMap(({ title, text }) => wordsOf(`${title} ${text}`));
  const vocabulary = new Set(words.map(({ term }) => term));
  const withTails = (term: string): string[] =>
    Array.from(term, (_, start) => term.slice(start)).filter(
      (tail) => tail === term || (tail.length >= SHORTEST_TAIL && vocabulary.has(tail)),
    );
  const index = new MiniSearch({ ...OPTIONS, processTerm: withTails });
  index.addAll(documents);
  return JSON.stringify(index);
}

export class CourseIndex {
  private readonly index: MiniSearch<SearchDocument>;

  constructor(json: string) {
    this.index = MiniSearch.loadJSON(json, OPTIONS);
  }

  /** The best `limit` of the pages that have all the words, and how many there are. */
  search(query: string, limit: number): { hits: Hit[]; total: number } {
    const results = this.index.search(query.slice(0, QUERY_LIMIT), {
      fuzzy: (term) => this.typosIn(term),
    });
    const hits = results.slice(0, limit).map(({ id, stage, title, text, terms }) => ({
      id,
      stage,
      title: marked(title, terms),
      snippet: snippet(text, terms),
    }));
    return { hits, total: results.length };
  }

  /** The fewest that make it a word of the course, so that "Sektor" does not find "Vektor". */
  private typosIn(term: string): number {
    if (!MAY_HAVE_TYPOS.test(term)) return 0;
    let typos = 0;
    while (typos < MOST_TYPOS && this.index.search(term, { fuzzy: typos }).length === 0) typos++;
    return typos;
  }
}
