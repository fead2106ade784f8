// Plays the worksheet statements of a script as a learner would, and grades them alike.
import type { Bench } from '$lib/bench/bench';
import { decodeText } from '$lib/bench/files/text';
import { parseScript } from '$lib/bench/script/parse';
import { type ScriptHost, ScriptRunner } from '$lib/bench/script/run';
import { ExpectationFailed, ScriptError } from '$lib/bench/script/script-error';
import type { SheetCommand, Statement } from '$lib/bench/script/statements';
import { situationOf } from '$lib/bench/situation';
import { findSheet } from './catalog';
import {
  type CellRecord,
  cellsOf,
  isRight,
  type Marks,
  marksOf,
  type PlacedCell,
  type SheetRecord,
  stepsDone,
  UNTOUCHED,
  withAttempt,
} from './grading';
import { programFile, withIncludes } from './program-files';
import { inLanguage } from './text';
import { runTrial } from './trials';
import type { Attempt, Entry } from './worksheet';

const STATEMENT_FOR: Record<Entry['by'], SheetCommand['kind']> = {
  typing: 'answer',
  toggle: 'answer',
  choice: 'answer',
  instrument: 'record',
  doing: 'done',
  programming: 'program',
};

/** A script gives the same result each time, so its trials always get the same data. */
const SCRIPT_SEED = 1793;

export class SolutionPlayer {
  private cells: PlacedCell[] = [];
  private record: Record<string, CellRecord> = {};
  private folder = '';
  private readonly runner: ScriptRunner;
  private readonly readFile: (name: string) => Uint8Array;

  constructor(
    private readonly bench: Bench,
    host: ScriptHost = {},
    /** Go on with the bench as it is, as a learner does who comes from the sheet before. */
    private readonly keepBench = false,
  ) {
    this.readFile =
      host.readFile ?? ((name) => new TextEncoder().encode(programFile(name, this.folder)));
    this.runner = new ScriptRunner(bench, {
      ...host,
      readFile: this.readFile,
      sheet: (command) => this.carryOut(command),
    });
  }

  /** What has been entered on the sheet that was opened last. */
  get entries(): SheetRecord {
    return this.record;
  }

  /** On the sheet that was opened last. */
  get marks(): Marks {
    return marksOf(this.cells, this.record);
  }

  /** Throws `ExpectationFailed` at the first cell that is not right. */
  run(statements: readonly Statement[]): void {
    for (const statement of statements) {
      this.runner.run([statement]);
      this.tickOffSteps();
    }
  }

  private carryOut(command: SheetCommand & { line: number }): void {
    const { line } = command;
    if (command.kind === 'sheet') return this.open(command.id, line);
    const cell = this.cells.find(({ id }) => id === command.cell);
    if (!cell) throw new ScriptError(line, `the open sheet has no cell ${command.cell}`);
    const fitting = STATEMENT_FOR[cell.entry.by];
    if (command.kind !== fitting) throw new ScriptError(line, `${cell.id} takes "${fitting}"`);

    const attempt = this.attemptAt(cell, command);
    if (cell.kind !== 'do') this.note(cell, attempt);
    if (isRight(cell, this.record)) return;
    const { value, miss = cell.after ? `${cell.after} comes first.` : '' } = cell.judge(attempt);
    const found = `${inLanguage(value, 'en') || 'nothing'}. ${inLanguage(miss, 'en')}`.trim();
    throw new ExpectationFailed(line, `${inLanguage(cell.solution, 'en')} in ${cell.id}`, found);
  }

  private attemptAt({ id }: PlacedCell, command: SheetCommand): Attempt {
    if (command.kind === 'program') {
      const text = withIncludes(command.file, (name) => decodeText(this.readFile(name)));
      const verdict = runTrial(this.folder, id, text, SCRIPT_SEED);
      return { text, trial: { seed: SCRIPT_SEED, verdict } };
    }
    const situation = situationOf(this.bench);
    return { text: command.kind === 'answer' ? command.text : undefined, situation };
  }

  private open(id: string, line: number): void {
    const entry = findSheet(id);
    if (!entry) throw new ScriptError(line, `there is no sheet ${id}`);
    this.cells = cellsOf(entry.sheet);
    this.record = {};
    this.folder = entry.folder;
    if (!this.keepBench) this.runner.run(parseScript(entry.sheet.start));
  }

  private tickOffSteps(): void {
    if (this.cells.length === 0) return;
    const situation = situationOf(this.bench);
    for (let steps; (steps = stepsDone(this.cells, this.record, situation)).length > 0;) {
      for (const cell of steps) this.note(cell, { situation });
    }
  }

  private note(cell: PlacedCell, attempt: Attempt): void {
    this.record[cell.id] = withAttempt(cell, this.record[cell.id] ?? UNTOUCHED, attempt);
  }
}
