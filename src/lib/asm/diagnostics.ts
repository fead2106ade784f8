/** A place in the source. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type DiagnosticCode =
  | 'address-overflow'
  | 'assertion-failed'
  | 'bad-character'
  | 'bad-number'
  | 'bad-operand'
  | 'circular-definition'
  | 'division-by-zero'
  | 'duplicate-symbol'
  | 'include-not-found'
  | 'operand-count'
  | 'out-of-range'
  | 'overlap'
  | 'recursive-include'
  | 'reserved-name'
  | 'syntax'
  | 'too-complex'
  | 'too-large'
  | 'too-many-errors'
  | 'unclosed-string'
  | 'undefined-symbol'
  | 'unknown-instruction';

export interface Diagnostic extends Position {
  /** Stable, so that an editor can translate or explain it. */
  readonly code: DiagnosticCode;
  readonly message: string;
}

export const MAX_DIAGNOSTICS = 100;

/** Everything that is wrong with a source. The message has one line for each diagnostic. */
export class AssemblyError extends Error {
  override readonly name = 'AssemblyError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((d) => `${d.file}:${d.line}:${d.column}: ${d.message}`).join('\n'));
  }
}

/** Gives up on the current line. */
class LineError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function fail(
  { file, line, column }: Position,
  code: DiagnosticCode,
  message: string,
): never {
  throw new LineError({ file, line, column, code, message });
}

/** Collects the first fault of each line, so that one run reports on the whole source. */
export class Diagnostics {
  private readonly byLine = new Map<string, Diagnostic>();

  /** Does the work for one line and notes its fault, if any. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      this.add(error.diagnostic);
    }
  }

  /** Ends the assembly at once. */
  abort({ file, line, column }: Position, code: DiagnosticCode, message: string): never {
    throw new AssemblyError([...this.sorted(), { file, line, column, code, message }]);
  }

  throwIfAny(): void {
    if (this.byLine.size > 0) throw new AssemblyError(this.sorted());
  }

  private add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.file}:${diagnostic.line}`;
    if (this.byLine.has(key)) return;
    if (this.byLine.size === MAX_DIAGNOSTICS) {
      this.abort(diagnostic, 'too-many-errors', `Stopped after ${MAX_DIAGNOSTICS} errors.`);
    }
    this.byLine.set(key, diagnostic);
  }

  private sorted(): Diagnostic[] {
    return [...this.byLine.values()].sort(
      (a, b) => a.file.localeCompare(b.file) || a.line - b.line,
    );
  }
}
