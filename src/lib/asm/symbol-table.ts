import { fail } from './diagnostics';
import { isOperator } from './expression';
import { REGISTER_NAMES } from './instruction-set';
import type { Token } from './lexer';

interface Definition {
  readonly name: Token;
  /** A function until the value is first needed, so that EQU can refer to later lines. */
  value: number | (() => number);
}

const MAX_FORWARD_CHAIN = 32;

export const isLocal = (name: Token): boolean => name.text.startsWith('.');

/** A local name belongs to its scope, the last ordinary label: `.loop` is `PRINT.LOOP`. */
const fullName = (name: Token, scope: string): string => (isLocal(name) ? scope : '') + name.text;

export class SymbolTable {
  /** Whether every line has been seen. Until then, an unknown name may still follow. */
  complete = false;

  private readonly definitions = new Map<string, Definition>();
  private readonly resolving = new Set<Definition>();

  define(name: Token, scope: string, value: Definition['value']): void {
    if (REGISTER_NAMES.has(name.text) || isOperator(name.text)) {
      const role = isOperator(name.text) ? 'an operator' : 'a register';
      fail(name, 'reserved-name', `${name.text} is ${role} and cannot be used as a name.`);
    }
    const earlier = this.definitions.get(fullName(name, scope))?.name;
    if (earlier) {
      const place = `line ${earlier.line} of ${earlier.file}`;
      fail(name, 'duplicate-symbol', `${name.text} is already defined in ${place}.`);
    }
    this.definitions.set(fullName(name, scope), { name, value });
  }

  lookUp(name: Token, scope: string): number {
    return this.resolve(this.definitions.get(fullName(name, scope)) ?? this.failAsUnknown(name));
  }

  values(): Map<string, number> {
    return new Map([...this.definitions].map(([name, entry]) => [name, this.resolve(entry)]));
  }

  private resolve(definition: Definition): number {
    const { name, value } = definition;
    if (typeof value === 'number') return value;
    if (this.resolving.has(definition)) {
      fail(name, 'circular-definition', `${name.text} is defined in terms of itself.`);
    }
    if (this.resolving.size === MAX_FORWARD_CHAIN) {
      fail(
        name,
        'too-complex',
        `More than ${MAX_FORWARD_CHAIN} EQUs in a row refer to later ones.`,
      );
    }
    this.resolving.add(definition);
    try {
      return (definition.value = value());
    } finally {
      this.resolving.delete(definition);
    }
  }

  private failAsUnknown(name: Token): never {
    if (REGISTER_NAMES.has(name.text)) {
      fail(name, 'bad-operand', `A value is needed here, but ${name.text} is a register.`);
    }
    const when = this.complete ? '' : ' before the ORG or DS that needs it';
    const digits = /^([0-9A-F]{2,4})H?$/.exec(name.text)?.[1];
    const hint = digits ? ` A number starts with a digit: 0${digits}H.` : '';
    fail(name, 'undefined-symbol', `${name.text} is not defined${when}.${hint}`);
  }
}
