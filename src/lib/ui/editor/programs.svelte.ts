import type { StoredProgram } from '$lib/store/database';
import type { Write } from '$lib/store/write-queue';
import type { Storage } from '../storage.svelte';

export const NAME_LIMIT = 40;
/** In characters, and in bytes for a file. The editor assembles all of it at each keystroke. */
export const SOURCE_LIMIT = 128 * 1024;

function programWrite(program: StoredProgram): Write {
  return {
    key: `program ${program.id}`,
    batch: 'programs',
    save: (store) => store.saveProgram(program),
  };
}

/** The learner's programs: in memory for the page, and stored as they change. */
export class Programs {
  loaded = $state(false);
  all = $state.raw<readonly StoredProgram[]>([]);
  /** The one that was deleted last, for as long as it can be had back. */
  deleted = $state.raw<StoredProgram | null>(null);
  /** The one in the editor. */
  readonly current: StoredProgram | undefined = $derived(
    this.all.toSorted((a, b) => b.openedAt - a.openedAt).at(0),
  );
  private loading: Promise<void> | undefined;

  constructor(private readonly storage: Storage) {}

  /** Reads them once, when a page first needs them. */
  load(): Promise<void> {
    return (this.loading ??= this.storage
      .read((store) => store.loadPrograms())
      .then((stored) => {
        this.all = stored ?? [];
        for (const program of this.all) this.storage.remember(programWrite(program));
        this.loaded = true;
      }));
  }

  forTask(task: string): StoredProgram | undefined {
    return this.all.find((program) => program.task === task);
  }

  /** It is opened at once. A name that is taken gets a number. */
  create(name: string, source: string, task?: string): void {
    const openedAt = this.latest();
    // Not `crypto.randomUUID`, which a school's plain HTTP server would not offer.
    const id = `${openedAt}-${Math.random().toString(36).slice(2)}`;
    this.put({ id, name: this.freeName(name), source, breakpoints: [], task, openedAt });
  }

  open(id: string): void {
    this.change(id, { openedAt: this.latest() });
  }

  edit(id: string, source: string, breakpoints: readonly number[]): void {
    this.change(id, { source, breakpoints });
  }

  rename(id: string, name: string): void {
    if (name.trim()) this.change(id, { name: this.freeName(name, id) });
  }

  delete(id: string): void {
    this.deleted = this.all.find((program) => program.id === id) ?? null;
    this.all = this.all.filter((program) => program.id !== id);
    this.storage.keep({
      key: `program ${id}`,
      batch: 'programs',
      save: (store) => store.deleteProgram(id),
    });
  }

  /** If its task has been begun again meanwhile, it comes back as an ordinary program. */
  undelete(): void {
    if (!this.deleted) return;
    const { name, task } = this.deleted;
    const freeTask = task && !this.forTask(task) ? task : undefined;
    this.put({
      ...this.deleted,
      name: this.freeName(name),
      task: freeTask,
      openedAt: this.latest(),
    });
    this.deleted = null;
  }

  /** Later than any other, even if the clock has been put back. */
  private latest(): number {
    return Math.max(Date.now(), (this.current?.openedAt ?? 0) + 1);
  }

  private freeName(wanted: string, owner?: string): string {
    const stem = [...wanted.trim()].slice(0, NAME_LIMIT).join('');
    const isTaken = (name: string): boolean =>
      this.all.some((other) => other.name === name && other.id !== owner);
    let name = stem;
    for (let number = 2; isTaken(name); number++) name = `${stem} ${number}`;
    return name;
  }

  private change(id: string, changes: Partial<StoredProgram>): void {
    const program = this.all.find((other) => other.id === id);
    if (program) this.put({ ...program, ...changes });
  }

  private put(program: StoredProgram): void {
    this.all = [...this.all.filter(({ id }) => id !== program.id), program];
    this.storage.keep(programWrite(program));
  }
}
