import { fail, type Position } from './diagnostics';

export interface Token extends Position {
  readonly kind: 'name' | 'number' | 'string' | 'sign';
  /** In capitals, except for a string, which is given as written but without its quotes. */
  readonly text: string;
}

const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['name', /[A-Z_.?@][\w.?@]*/iy],
  ['number', /\d\w*/y],
  ['string', /'(?:[^']|'')*'|"(?:[^"]|"")*"/y],
  ['sign', /<<|>>|<=|>=|<>|==|!=|[-+*/%&|^~()<>=,:$]/y],
];

export function isSign(token: Token | undefined, sign: string): boolean {
  return token?.kind === 'sign' && token.text === sign;
}

/** The tokens of one line, up to its comment. */
export function* tokenize(text: string, file: string, line: number): Generator<Token> {
  let index = 0;
  while (index < text.length && text[index] !== ';') {
    if (/\s/.test(text[index])) {
      index++;
      continue;
    }
    const at = { file, line, column: index + 1 };
    const [kind, written] = match(text, index, at);
    yield { ...at, kind, text: kind === 'string' ? unquote(written) : written.toUpperCase() };
    index += written.length;
  }
}

function match(text: string, index: number, at: Position): [Token['kind'], string] {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = index;
    const found = pattern.exec(text);
    if (found) return [kind, found[0]];
  }
  const [character] = text.slice(index);
  if (`'"`.includes(character)) fail(at, 'unclosed-string', `The closing ${character} is missing.`);
  return fail(
    at,
    'bad-character',
    `The character ${JSON.stringify(character)} has no meaning here.`,
  );
}

function unquote(written: string): string {
  const quote = written[0];
  return written.slice(1, -1).replaceAll(quote + quote, quote);
}

/** The ASCII codes of a string. */
export function characterCodes(token: Token): number[] {
  const foreign = /\P{ASCII}/u.exec(token.text);
  if (foreign) fail(token, 'bad-character', `"${foreign[0]}" is not an ASCII character.`);
  return [...token.text].map((character) => character.charCodeAt(0));
}
