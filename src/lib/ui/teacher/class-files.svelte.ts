import type { Graded } from '$lib/course/class/grades';
import { rosterOf } from '$lib/course/class/roster';
import type { Text } from '$lib/course/text';
import { FILE_LIMIT } from '$lib/store/files/json-file';
import type { NamedFile, Refused } from '$lib/store/files/result-intake';
import { isClutter, isZip } from '$lib/store/files/result-names';
import { upload } from '../files/transfer';
import { m } from '../i18n';
import { GradingThread } from './grading-thread';

/** The files that the teacher has opened. They live in memory only. */
export class ClassFiles {
  refusals = $state.raw<readonly Text[]>([]);
  progress = $state<{ done: number; total: number } | null>(null);
  private graded = $state.raw<readonly Graded[]>([]);
  readonly roster = $derived(rosterOf(this.graded));
  private waiting: (File | NamedFile | Refused)[] = [];
  private thread: GradingThread | undefined;

  /** More may be added while these are being graded. */
  add(chosen: readonly File[]): void {
    const files = chosen.filter(({ name }) => !isClutter(name));
    this.waiting.push(...files);
    if (this.progress) this.progress.total += files.length;
    else void this.work();
  }

  clear(): void {
    this.dropThread();
    this.waiting = [];
    this.progress = null;
    this.graded = [];
    this.refusals = [];
  }

  /** The table changes once, at the end, so that the time grows only with the number of files. */
  private async work(): Promise<void> {
    const { waiting } = this;
    this.progress = { done: 0, total: waiting.length };
    const outcomes: (Graded | Refused)[] = [];
    for (let next; (next = waiting.shift());) {
      const outcome = 'refusal' in next ? next : await this.open(next);
      if (waiting !== this.waiting) return;
      if (Array.isArray(outcome)) waiting.unshift(...outcome);
      else outcomes.push(outcome);
      this.progress = { done: outcomes.length, total: outcomes.length + waiting.length };
    }
    this.graded = [...outcomes.filter((outcome) => 'uid' in outcome), ...this.graded];
    const refusals = outcomes.flatMap((outcome) => ('refusal' in outcome ? [outcome.refusal] : []));
    this.refusals = [...refusals, ...this.refusals];
    this.progress = null;
  }

  private async open(item: File | NamedFile): Promise<Graded | Refused | (NamedFile | Refused)[]> {
    const thread = (this.thread ??= new GradingThread());
    const chosen = item instanceof File;
    const file = chosen ? await upload(item, FILE_LIMIT) : item;
    if ('refusal' in file) return file;
    try {
      if (chosen && isZip(file.name)) return await thread.ask(({ unpack }) => unpack(file));
      return await thread.ask<Graded | Refused>(({ gradeFile }) => gradeFile(file));
    } catch {
      if (thread === this.thread) this.dropThread();
      return { refusal: m.teacher_grading_failed({ name: file.name }) };
    }
  }

  private dropThread(): void {
    this.thread?.stop();
    this.thread = undefined;
  }
}
