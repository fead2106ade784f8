import { type CellRecord, type SheetRecord } from '$lib/course/grading';
import type { StoredProgress } from '$lib/store/learner-store';
import type { Write } from '$lib/store/write-queue';
import type { Storage } from './storage.svelte';

const NOTHING: SheetRecord = {};
const ANSWERS = 'answers';

function cellWrite(sheet: string, cell: string, record: CellRecord): Write {
  return {
    key: `answer ${sheet} ${cell}`,
    batch: ANSWERS,
    basis: [ANSWERS],
    save: (store) => store.saveCell(sheet, cell, record),
  };
}

/** The learner's answers and visits: in memory for the page, and stored as they change. */
export class Progress {
  loaded = $state(false);
  /** By sheet and cell. */
  answers = $state.raw<StoredProgress['answers']>({});
  private visits = $state.raw<StoredProgress['visits']>({});

  constructor(private readonly storage: Storage) {}

  /** The id of the sheet that was opened last. */
  get lastSheet(): string | undefined {
    return Object.entries(this.visits).sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  /** How many answers have been given whose transaction has not committed. */
  get unconfirmed(): number {
    return this.storage.unsaved.filter(({ batch }) => batch === ANSWERS).length;
  }

  async load(): Promise<void> {
    const stored = await this.storage.read((store) => store.loadProgress(), ANSWERS);
    for (const [sheet, cells] of Object.entries(stored?.answers ?? {})) {
      for (const [cell, record] of Object.entries(cells))
        this.storage.remember(cellWrite(sheet, cell, record));
    }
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
    this.storage.keep({
      key: `visit ${sheet}`,
      batch: 'visits',
      save: (store) => store.saveVisit(sheet, at),
    });
  }

  setCell(sheet: string, cell: string, record: CellRecord): void {
    this.answers = { ...this.answers, [sheet]: { ...this.answers[sheet], [cell]: record } };
    this.storage.keep(cellWrite(sheet, cell, record));
  }

  clearSheet(sheet: string): void {
    this.answers = { ...this.answers, [sheet]: {} };
    this.storage.keep({
      key: `clear ${sheet}`,
      batch: ANSWERS,
      basis: [ANSWERS],
      save: (store) => store.clearSheet(sheet),
    });
  }
}
