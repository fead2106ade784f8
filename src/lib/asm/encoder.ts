/** Turns one statement into bytes. */
import { fail, type Position } from './diagnostics';
import { evaluate, type Context } from './expression';
import { formsOf, type Instruction } from './instruction-set';
import { characterCodes, type Token } from './lexer';
import { intelHex } from './numbers';
import type { Operand, Statement } from './statement';

const isString = (operand: Operand): boolean =>
  operand.length === 1 && operand[0].kind === 'string';

/** How many bytes a statement gives. It is known before any symbol is. */
export function sizeOf({ operation, operands }: Statement): number {
  if (!operation) return 0;
  if (operation.text === 'DW') return 2 * operands.length;
  if (operation.text === 'DB') {
    return operands.reduce((size, item) => size + (isString(item) ? item[0].text.length : 1), 0);
  }
  const form = formsOf(operation.text).at(0);
  return form ? 1 + form.dataBytes : 0;
}

export function encode({ operation, operands }: Statement, context: Context): number[] {
  if (!operation) return [];
  if (operation.text === 'DW') return operands.flatMap((item) => data(item, 2, context));
  if (operation.text === 'DB') {
    return operands.flatMap((item) =>
      isString(item) ? characterCodes(item[0]) : data(item, 1, context),
    );
  }
  if (formsOf(operation.text).length === 0) return [];
  const { opcode, dataBytes } = chooseForm(operation, operands, context);
  if (dataBytes === 0) return [opcode];
  return [opcode, ...data(operands[operands.length - 1], dataBytes, context)];
}

/** Narrows the mnemonic's forms down, operand by operand. */
function chooseForm(mnemonic: Token, operands: readonly Operand[], context: Context): Instruction {
  let forms = formsOf(mnemonic.text);
  for (const index of forms[0].operands.keys()) {
    const operand = operands[index];
    const written = mnemonic.text === 'RST' ? `${evaluate(operand, context)}` : spell(operand);
    const allowed = [...new Set(forms.map((form) => form.operands[index]))];
    if (!allowed.includes(written)) {
      const choices = `${allowed.slice(0, -1).join(', ')} or ${allowed.at(-1)}`;
      fail(operand[0], 'bad-operand', `${mnemonic.text} takes ${choices} here, not ${written}.`);
    }
    forms = forms.filter((form) => form.operands[index] === written);
  }
  return forms[0];
}

function spell(operand: Operand): string {
  return operand.map(({ kind, text }) => (kind === 'string' ? `'${text}'` : text)).join(' ');
}

function data(operand: Operand, size: 1 | 2, context: Context): number[] {
  const value = evaluate(operand, context);
  checkFit(value, size, operand[0]);
  return [value & 0xff, (value >> 8) & 0xff].slice(0, size);
}

/** The bits that are cut off must be all zeros or all ones, so that NOT 80H is a byte. */
function checkFit(value: number, size: 1 | 2, at: Position): void {
  const limit = 0x100 ** size;
  if (value >= -limit && value < limit) return;
  const shown = value < 0 ? value : `${value} (${intelHex(value, 2)})`;
  fail(at, 'out-of-range', `${shown} does not fit in ${8 * size} bits.`);
}
