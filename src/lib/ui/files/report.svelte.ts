import type { Action } from '$lib/bench/actions';
import type { Text } from '$lib/course/text';
import type { BenchClient } from '../bench/bench-client.svelte';
import type { Outcome } from '../worker/session';
import { upload } from './transfer';

export interface ReportLine {
  readonly kind: 'done' | 'warning' | 'refusal';
  readonly text: Text;
  readonly undo?: Action;
}

/** What came of the last thing that was done in a dialog. */
export class Report {
  lines = $state.raw<readonly ReportLine[]>([]);

  constructor(readonly bench: BenchClient) {}

  clear(): void {
    this.lines = [];
  }

  add(line: ReportLine): void {
    this.lines = [...this.lines, line];
  }

  /** The value, or undefined with the refusal reported. */
  unwrap<T>(outcome: Outcome<T>): T | undefined {
    if ('value' in outcome) return outcome.value;
    this.add({ kind: 'refusal', text: outcome.refusal });
    return undefined;
  }

  /** Returns whether it was done. */
  async attempt(action: Action, done?: Omit<ReportLine, 'kind'>): Promise<boolean> {
    const warnings = this.unwrap(await this.bench.attempt(action));
    if (warnings && done) this.add({ kind: 'done', ...done });
    for (const text of warnings ?? []) this.add({ kind: 'warning', text });
    return warnings !== undefined;
  }

  /** The same, in place of what was reported before. */
  act(action: Action, done?: Omit<ReportLine, 'kind'>): Promise<boolean> {
    this.clear();
    return this.attempt(action, done);
  }

  async read(file: File, limit: number): Promise<{ name: string; bytes: Uint8Array } | undefined> {
    const result = await upload(file, limit);
    if ('bytes' in result) return result;
    this.add({ kind: 'refusal', text: result.refusal });
    return undefined;
  }
}
