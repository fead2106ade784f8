import { fail } from './diagnostics';
import { characterCodes, isSign, type Token } from './lexer';
import { readNumber, type Radix } from './numbers';

/** What an expression needs to know about the line on which it stands. */
export interface Context {
  /** The value of `$`. */
  readonly address: number;
  readonly radix: Radix;
  lookUp(name: Token): number;
}

const MAX_NESTING = 32;

/** All bits set, as in Intel's assembler, so that NOT, AND and OR also combine comparisons. */
const truth = (condition: boolean): number => (condition ? -1 : 0);

type Infix = readonly [spellings: string, level: number, apply: (a: number, b: number) => number];
type Prefix = readonly [spellings: string, level: number, apply: (a: number) => number];

function bySpelling<Row extends Infix | Prefix>(rows: Row[]): ReadonlyMap<string, Row> {
  return new Map(rows.flatMap((row) => row[0].split(' ').map((spelling) => [spelling, row])));
}

// Intel's precedence: a higher level binds more tightly.
const INFIX = bySpelling<Infix>([
  ['OR |', 1, (a, b) => a | b],
  ['XOR ^', 1, (a, b) => a ^ b],
  ['AND &', 2, (a, b) => a & b],
  ['EQ = ==', 4, (a, b) => truth(a === b)],
  ['NE <> !=', 4, (a, b) => truth(a !== b)],
  ['LT <', 4, (a, b) => truth(a < b)],
  ['LE <=', 4, (a, b) => truth(a <= b)],
  ['GT >', 4, (a, b) => truth(a > b)],
  ['GE >=', 4, (a, b) => truth(a >= b)],
  ['+', 5, (a, b) => a + b],
  ['-', 5, (a, b) => a - b],
  ['*', 6, (a, b) => a * b],
  ['/', 6, (a, b) => Math.trunc(a / b)],
  ['MOD %', 6, (a, b) => a % b],
  ['SHL <<', 6, (a, b) => Math.floor(a * 2 ** b)],
  ['SHR >>', 6, (a, b) => Math.floor(a / 2 ** b)],
]);

const PREFIX = bySpelling<Prefix>([
  ['NOT', 3, (a) => ~a],
  ['+', 7, (a) => a],
  ['-', 7, (a) => 0 - a],
  ['~', 7, (a) => ~a],
  ['HIGH', 7, (a) => (a >> 8) & 0xff],
  ['LOW', 7, (a) => a & 0xff],
]);

const DIVISIONS = ['/', '%', 'MOD'];

export function isOperator(name: string): boolean {
  return INFIX.has(name) || PREFIX.has(name);
}

/** The value of one operand, which has at least one token. */
export function evaluate(tokens: readonly Token[], context: Context): number {
  let next = 0;

  function operatorIn<Row>(table: ReadonlyMap<string, Row>): Row | undefined {
    const token = tokens.at(next);
    return token && token.kind !== 'string' ? table.get(token.text) : undefined;
  }

  /** Reads for as long as the operators bind more tightly than `floor`. */
  function expression(floor: number, depth: number): number {
    let value = term(depth);
    for (let infix = operatorIn(INFIX); infix && infix[1] > floor; infix = operatorIn(INFIX)) {
      const [, level, apply] = infix;
      const token = tokens[next++];
      const right = expression(level, depth + 1);
      if (right === 0 && DIVISIONS.includes(token.text)) {
        fail(token, 'division-by-zero', 'This divides by zero.');
      }
      value = apply(value, right);
      if (value !== (value | 0)) fail(token, 'out-of-range', 'The result needs more than 32 bits.');
    }
    return value;
  }

  function term(depth: number): number {
    const prefix = operatorIn(PREFIX);
    const token = tokens.at(next++);
    if (!token) {
      const last = tokens[tokens.length - 1];
      return fail(last, 'syntax', `A value must follow "${last.text}".`);
    }
    if (depth > MAX_NESTING) {
      fail(token, 'too-complex', `An expression can be nested ${MAX_NESTING} deep at most.`);
    }
    if (prefix) {
      const [, level, apply] = prefix;
      return apply(expression(level, depth + 1));
    }
    if (!isSign(token, '(')) return valueOf(token, context);
    const value = expression(0, depth + 1);
    if (!isSign(tokens[next++], ')')) fail(token, 'syntax', 'This bracket is not closed.');
    return value;
  }

  const value = expression(0, 0);
  const surplus = tokens.at(next);
  if (surplus) {
    fail(surplus, 'syntax', `An operator or a comma was expected before "${surplus.text}".`);
  }
  return value;
}

function valueOf(token: Token, context: Context): number {
  if (token.kind === 'number') return readNumber(token.text, context.radix, token);
  if (token.kind === 'string') return characterConstant(token);
  if (token.kind === 'name' && !isOperator(token.text)) return context.lookUp(token);
  if (isSign(token, '$')) return context.address;
  return fail(token, 'syntax', `A value was expected instead of "${token.text}".`);
}

function characterConstant(token: Token): number {
  const codes = characterCodes(token);
  if (codes.length < 1 || codes.length > 2) {
    fail(token, 'bad-operand', 'A string that stands for a number has one or two characters.');
  }
  return codes.reduce((value, code) => (value << 8) | code);
}
