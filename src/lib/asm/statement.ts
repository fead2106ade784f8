import { fail } from './diagnostics';
import { formsOf } from './instruction-set';
import { isSign, tokenize, type Token } from './lexer';

/** The tokens between two commas; never empty. */
export type Operand = readonly Token[];

/** One line of source: `[label[:]] [operation [operand, ...]] [; comment]`. */
export interface Statement {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  label?: Token;
  operation?: Token;
  operands: readonly Operand[];
}

/** The least and the most operands of each directive. */
const DIRECTIVES = new Map<string, readonly [number, number]>([
  ['ASSERT', [1, 2]],
  ['DB', [1, Infinity]],
  ['DS', [1, 1]],
  ['DW', [1, Infinity]],
  ['END', [0, 1]],
  ['EQU', [1, 1]],
  ['INCLUDE', [1, 1]],
  ['ORG', [1, 1]],
]);

const MAX_LINE_LENGTH = 4096;

/** Whether the word, in capitals, is an instruction or a directive. */
export function isOperation(word: string): boolean {
  return DIRECTIVES.has(word) || formsOf(word).length > 0;
}

function operandRange(token: Token | undefined): readonly [number, number] | undefined {
  if (token?.kind !== 'name') return undefined;
  const form = formsOf(token.text).at(0);
  if (!form) return DIRECTIVES.get(token.text);
  const count = form.operands.length + Math.sign(form.dataBytes);
  return [count, count];
}

/**
 * Fills in a statement from its text. A faulty line keeps its label, so that the lines which
 * use the label are not reported as well.
 */
export function parse(statement: Statement): void {
  const { file, line, text } = statement;
  if (text.length > MAX_LINE_LENGTH) {
    const message = `A line can have ${MAX_LINE_LENGTH} characters at most.`;
    fail({ file, line, column: MAX_LINE_LENGTH + 1 }, 'too-large', message);
  }
  const tokens: Token[] = [];
  for (const token of tokenize(text, file, line)) {
    if (tokens.push(token) === 2 && startsWithLabel(tokens)) statement.label = tokens[0];
  }
  const labelLength = !statement.label ? 0 : isSign(tokens[1], ':') ? 2 : 1;
  const [operation, ...rest] = tokens.slice(labelLength);
  if (!operation) return;

  const range = operandRange(operation) ?? failAsUnknown(operation, tokens.length === 1);
  const operands = splitAtCommas(rest);
  checkOperandCount(operation, operands.length, range);
  if (operation.text === 'EQU' && !statement.label) {
    fail(operation, 'syntax', 'EQU needs a name before it.');
  }
  statement.operation = operation;
  statement.operands = operands;
}

function startsWithLabel([first, second]: Token[]): boolean {
  if (first.kind !== 'name') return false;
  if (isSign(second, ':') || (second.kind === 'name' && second.text === 'EQU')) return true;
  return !operandRange(first) && operandRange(second) !== undefined;
}

function failAsUnknown(operation: Token, alone: boolean): never {
  const hint = alone && operation.kind === 'name' ? ' A label on its own needs a colon.' : '';
  fail(operation, 'unknown-instruction', `"${operation.text}" is not an 8085 instruction.${hint}`);
}

function splitAtCommas(tokens: Token[]): Operand[] {
  const operands: Token[][] = tokens.length > 0 ? [[]] : [];
  for (const token of tokens) {
    const current = operands[operands.length - 1];
    if (!isSign(token, ',')) {
      current.push(token);
    } else if (current.length === 0 || token === tokens.at(-1)) {
      fail(token, 'syntax', 'An operand is missing beside this comma.');
    } else {
      operands.push([]);
    }
  }
  return operands;
}

function checkOperandCount(
  operation: Token,
  count: number,
  [least, most]: readonly [number, number],
): void {
  if (count >= least && count <= most) return;
  const bound = least === most ? '' : count < least ? 'at least ' : 'at most ';
  const wanted = ['no operand', 'one operand', 'two operands'][count < least ? least : most];
  fail(operation, 'operand-count', `${operation.text} takes ${bound}${wanted}, but has ${count}.`);
}
