import type { BenchSnapshot } from '$lib/bench/snapshot';
import type { CellRecord } from '$lib/course/grading';
import { benchWrite, boxWrites } from './bench-writes';
import {
  type BenchRow,
  Database,
  FIRST_LEARNER,
  type StoredExercise,
  type StoredProgram,
} from './database';
import type { BoxChanges, StoredBox } from './diskette-changes';

export interface StoredProgress {
  /** By sheet and cell. */
  readonly answers: Record<string, Record<string, CellRecord>>;
  /** When each sheet was last opened. */
  readonly visits: Record<string, number>;
}

/** One learner's part of the database. */
export class LearnerStore {
  constructor(
    readonly database = new Database(),
    readonly learner = FIRST_LEARNER,
  ) {}

  async loadProgress(): Promise<StoredProgress> {
    const { database, learner } = this;
    const [rows, visits] = await Promise.all([
      database.answers.where({ learner }).toArray(),
      database.visits.where({ learner }).toArray(),
    ]);
    const answers: StoredProgress['answers'] = {};
    for (const { sheet, cell, attempts, hints, shown, draft } of rows) {
      (answers[sheet] ??= {})[cell] = { attempts, hints, shown, draft };
    }
    return { answers, visits: Object.fromEntries(visits.map(({ sheet, at }) => [sheet, at])) };
  }

  async saveCell(sheet: string, cell: string, record: CellRecord): Promise<void> {
    await this.database.answers.put({ ...record, learner: this.learner, sheet, cell });
  }

  async clearSheet(sheet: string): Promise<void> {
    const { database, learner } = this;
    await database.answers
      .where({ learner })
      .and((row) => row.sheet === sheet)
      .delete();
  }

  async saveVisit(sheet: string, at: number): Promise<void> {
    await this.database.visits.put({ learner: this.learner, sheet, at });
  }

  loadPrograms(): Promise<StoredProgram[]> {
    return this.database.programs.where({ learner: this.learner }).toArray();
  }

  async saveProgram(program: StoredProgram): Promise<void> {
    await this.database.programs.put({ ...program, learner: this.learner });
  }

  async deleteProgram(id: string): Promise<void> {
    await this.database.programs.delete([this.learner, id]);
  }

  /** The latest first. */
  async loadExercises(): Promise<StoredExercise[]> {
    const rows = await this.database.exercises.where({ learner: this.learner }).sortBy('changedAt');
    return rows.reverse();
  }

  loadExercise(id: string): Promise<StoredExercise | undefined> {
    return this.database.exercises.get([this.learner, id]);
  }

  async saveExercise(work: StoredExercise): Promise<void> {
    await this.database.exercises.put({ ...work, learner: this.learner, id: work.exercise.id });
  }

  loadBench(place: string): Promise<BenchRow | undefined> {
    return this.database.benches.get([this.learner, place]);
  }

  async loadBox(): Promise<StoredBox> {
    const { database, learner } = this;
    return database.transaction('r', database.diskettes, database.tracks, async () => ({
      diskettes: await database.diskettes.where({ learner }).toArray(),
      tracks: await database.tracks.where({ learner }).toArray(),
    }));
  }

  /** In one transaction, so that a bench and its diskettes are always of the same moment. */
  async saveBench(
    place: string,
    touchedAt: number,
    snapshot: BenchSnapshot,
    box: BoxChanges,
  ): Promise<void> {
    const { benches, diskettes, tracks } = this.database;
    const writes = [benchWrite({ place, touchedAt, snapshot }), ...boxWrites(box)];
    await this.database.transaction('rw', benches, diskettes, tracks, () =>
      Promise.all(writes.map(({ save }) => save(this))),
    );
  }
}
