import { type CellRecord, type SheetRecord } from '$lib/course/grading';
import type { StoredProgress } from '$lib/store/learner-store';
import type { Storage } from './storage.svelte';

const NOTHING: SheetRecord = {};

/** The learner's answers and visits: in memory for the page, and stored as they change. */
export class Progress {
  loaded = $state(false);
  private answers = $state.raw<StoredProgress['answers']>({});
  private visits = $state.raw<StoredProgress['visits']>({});

  constructor(private readonly storage: Storage) {}

  /** The id of the sheet that was opened last. */
  get lastSheet(): string | undefined {
    return Object.entries(this.visits).sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  async load(): Promise<void> {
    const stored = await this.storage.read((store) => store.loadProgress());
    this.answers = stored?.answers ?? {};
    this.visits = stored?.visits ?? {};
    this.loaded = true;
  }

  recordOf(sheet: string): SheetRecord {
    return this.answers[sheet] ?? NOTHING;
  }

  hasVisited(sheet: string): boolean {
    return sheet in this.visits;
  }

  visit(sheet: string): void {
    const at = Date.now();
    this.visits = { ...this.visits, [sheet]: at };
    void this.storage.write((store) => store.saveVisit(sheet, at));
  }

  setCell(sheet: string, cell: string, record: CellRecord): void {
    this.answers = { ...this.answers, [sheet]: { ...this.answers[sheet], [cell]: record } };
    void this.storage.write((store) => store.saveCell(sheet, cell, record));
  }

  clearSheet(sheet: string): void {
    this.answers = { ...this.answers, [sheet]: {} };
    void this.storage.write((store) => store.clearSheet(sheet));
  }
}
