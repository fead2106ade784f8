/** A two-pass assembler for Intel's 8085 syntax, which docs/firmware.md describes. */
import { Diagnostics, fail } from './diagnostics';
import { encode, sizeOf } from './encoder';
import { evaluate, type Context } from './expression';
import { ADDRESS_SPACE, flatten, Image, type Segment } from './image';
import type { Radix } from './numbers';
import { readStatements, type IncludeReader } from './source';
import type { Operand, Statement } from './statement';
import { isLocal, SymbolTable } from './symbol-table';

export { AssemblyError, type Diagnostic } from './diagnostics';

export interface AssembleOptions {
  /** The source's name in diagnostics and in the listing. */
  readonly fileName?: string;
  readonly include?: IncludeReader;
  /** Of numbers without a prefix or suffix; 10 unless given. */
  readonly radix?: Radix;
}

export interface ListingLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly address: number;
  readonly bytes: readonly number[];
}

export interface Assembly {
  /** The lowest address that holds a byte, or 0 if none does. */
  readonly origin: number;
  /** Everything from `origin` on, with FF where ORG and DS leave gaps. */
  readonly bytes: Uint8Array;
  /** The same without the gaps, in the order of their addresses. */
  readonly segments: readonly Segment[];
  /** By name in capitals; a local label as `OWNER.LOCAL`. */
  readonly symbols: ReadonlyMap<string, number>;
  readonly listing: readonly ListingLine[];
}

/** @throws AssemblyError with the first fault of each faulty line. */
export function assemble(source: string, options: AssembleOptions = {}): Assembly {
  const { fileName = 'source', include, radix = 10 } = options;
  const diagnostics = new Diagnostics();
  const symbols = new SymbolTable();
  const statements = readStatements(source, fileName, include, diagnostics);

  const layout = new Layout(symbols, radix, diagnostics);
  const contexts = statements.map((statement) => layout.place(statement));
  symbols.complete = true;

  const image = new Image();
  const listing = statements.map((statement, index): ListingLine => {
    const { file, line, text, operation } = statement;
    const context = contexts[index];
    let bytes: number[] = [];
    diagnostics.attempt(() => {
      check(statement, context);
      bytes = encode(statement, context);
      if (operation) image.write(context.address, bytes, operation);
    });
    return { file, line, text, address: context.address, bytes };
  });
  diagnostics.throwIfAny();

  const segments = image.segments();
  const origin = segments.at(0)?.address ?? 0;
  return { origin, bytes: flatten(segments, origin), segments, symbols: symbols.values(), listing };
}

/** The first pass: gives each statement its address and defines the names. */
class Layout {
  private address = 0;
  private scope = '';

  constructor(
    private readonly symbols: SymbolTable,
    private readonly radix: Radix,
    private readonly diagnostics: Diagnostics,
  ) {}

  place(statement: Statement): Context {
    const { label, operation, operands } = statement;
    if (operation?.text === 'ORG') {
      this.diagnostics.attempt(() => (this.address = this.unsigned(operands[0], 'An address')));
    }
    const isConstant = operation?.text === 'EQU';
    if (label && !isConstant && !isLocal(label)) this.scope = label.text;

    const context = this.context();
    if (label) {
      const value = isConstant ? (): number => evaluate(operands[0], context) : this.address;
      this.diagnostics.attempt(() => this.symbols.define(label, this.scope, value));
    }
    this.diagnostics.attempt(() => this.advance(statement));
    return context;
  }

  private advance(statement: Statement): void {
    const { operation, operands } = statement;
    if (!operation) return;
    const size = operation.text === 'DS' ? this.unsigned(operands[0], 'A size') : sizeOf(statement);
    if (this.address + size > ADDRESS_SPACE) {
      fail(operation, 'address-overflow', 'This goes past the last address, 0FFFFH.');
    }
    this.address += size;
  }

  private unsigned(operand: Operand, what: string): number {
    const value = evaluate(operand, this.context());
    if (value >= 0 && value < ADDRESS_SPACE) return value;
    return fail(
      operand[0],
      'out-of-range',
      `${what} lies between 0 and 0FFFFH; ${value} does not.`,
    );
  }

  private context(): Context {
    const { address, radix, scope, symbols } = this;
    return { address, radix, lookUp: (name) => symbols.lookUp(name, scope) };
  }
}

/** Evaluates the directives that give no bytes, so that their faults are found too. */
function check({ label, operation, operands }: Statement, context: Context): void {
  if (operation?.text === 'EQU' && label) context.lookUp(label);
  if (operation?.text === 'END') operands.forEach((start) => evaluate(start, context));
  if (operation?.text !== 'ASSERT') return;

  const reason = operands.at(1);
  if (reason && (reason.length > 1 || reason[0].kind !== 'string')) {
    fail(reason[0], 'bad-operand', 'The second operand of ASSERT is a message in quotes.');
  }
  if (evaluate(operands[0], context) === 0) {
    fail(operation, 'assertion-failed', reason?.[0].text ?? 'This assertion does not hold.');
  }
}
