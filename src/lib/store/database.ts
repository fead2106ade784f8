// The learner's work in IndexedDB. docs/storage.md describes the formats.
import { Dexie, type DexieOptions, type Table } from 'dexie';
import type { BenchSnapshot } from '$lib/bench/snapshot';
import type { Assignment } from '$lib/course/assignment';
import type { CellRecord } from '$lib/course/grading';
import type { ExerciseWork } from '$lib/course/repair/work';
import type { StoredDiskette, StoredTrack } from './diskette-changes';

/** Every row belongs to a learner, so that several can share a computer. */
export const FIRST_LEARNER = 1;

interface Owned {
  readonly learner: number;
}

export type AnswerRow = Owned & CellRecord & { readonly sheet: string; readonly cell: string };

export interface BenchRow extends Owned {
  /** A sheet's id, `free`, or `repair?` and an exercise's id. */
  readonly place: string;
  /** When the learner last did something on this bench or one that it descends from; 0 for never. */
  readonly touchedAt: number;
  readonly snapshot: BenchSnapshot;
}

export interface VisitRow extends Owned {
  readonly sheet: string;
  readonly at: number;
}

export interface StoredProgram {
  readonly id: string;
  readonly name: string;
  readonly source: string;
  /** Line numbers. */
  readonly breakpoints: readonly number[];
  /** The programming task that it answers, as `sheet/cell`. */
  readonly task?: string;
  readonly openedAt: number;
}

export interface StoredExercise extends ExerciseWork {
  readonly changedAt: number;
}

export interface Learner {
  readonly id: number;
  /** Random, and the same on every computer that their backup goes to. */
  readonly uid: string;
  /** Empty until they give one. */
  readonly name: string;
}

export interface StoredAssignment extends Assignment {
  readonly acceptedAt: number;
}

/** Which tab may write a learner's work. It belongs to this browser, and goes into no backup. */
export interface LeaseRow extends Owned {
  readonly holder: string;
  /** Counts the writes, so that a tab can tell whether what it has read is still current. */
  readonly revision: number;
}

export const DATABASE_NAME = 'mfa-lab';

export class Database extends Dexie {
  declare answers: Table<AnswerRow, [number, string, string]>;
  declare visits: Table<VisitRow, [number, string]>;
  declare benches: Table<BenchRow, [number, string]>;
  declare diskettes: Table<Owned & StoredDiskette, [number, string]>;
  declare tracks: Table<Owned & StoredTrack, [number, string, number, number]>;
  declare programs: Table<Owned & StoredProgram, [number, string]>;
  declare exercises: Table<Owned & StoredExercise & { readonly id: string }, [number, string]>;
  declare assignments: Table<Owned & StoredAssignment, [number, string]>;
  declare learners: Table<Learner, number>;
  declare leases: Table<LeaseRow, number>;

  constructor(name = DATABASE_NAME, options?: DexieOptions) {
    super(name, options);
    this.version(1).stores({
      answers: '[learner+sheet+cell], learner',
      visits: '[learner+sheet], learner',
      benches: '[learner+place], learner',
      diskettes: '[learner+id], learner',
      tracks: '[learner+diskette+cylinder+side], learner',
    });
    this.version(2).stores({ programs: '[learner+id], learner' });
    this.version(3).stores({
      exercises: '[learner+id], learner',
      assignments: '[learner+id], learner',
      learners: 'id',
      leases: 'learner',
    });
  }

  /** The tables that hold a learner's work. */
  get workTables(): Table[] {
    return this.tables.filter(
      ({ schema }) => 'learner' in schema.idxByName && schema.primKey.compound,
    );
  }
}
