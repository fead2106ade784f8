// What it takes to bring the work in a file together with the work that is here. Nothing is stored.
import type { BenchSnapshot } from '$lib/bench/snapshot';
import type { DriveName } from '$lib/bench/setup';
import { fingerprint } from '../files/backup-packing';
import { type Arrival, type Outcome, placeDiskettes, placePrograms } from './copies';
import { mergeAnswer, mergeExercise } from './histories';
import type { Row, Work, WorkTable } from './work';

export type Counted = Exclude<WorkTable, 'visits' | 'tracks'>;

export interface BenchConflict {
  readonly place: string;
  /** When each was last worked on. */
  readonly here: number;
  readonly file: number;
}

export interface Plan {
  /** The rows to put. None is ever deleted. */
  readonly writes: Work;
  readonly counts: Readonly<Record<Counted, Record<Outcome, number>>>;
  readonly benchConflicts: readonly BenchConflict[];
  /** How many repair jobs stay in the file, because their number means another fault here. */
  readonly jobsLeft: number;
}

/** Pairs rows by their key. Where `merge` gives nothing, the row that is here stays. */
function pair<T>(
  here: readonly T[],
  file: readonly T[],
  keyOf: (row: T) => string,
  merge: (here: T, file: T) => T | undefined,
): Arrival<T | undefined>[] {
  const ours = new Map(here.map((row) => [keyOf(row), row]));
  return file.map((theirs) => {
    const own = ours.get(keyOf(theirs));
    if (!own) return { outcome: 'new', row: theirs };
    const row = merge(own, theirs);
    return {
      outcome: row === own || fingerprint(row) === fingerprint(own) ? 'same' : 'differs',
      row,
    };
  });
}

function toStore<T>(arrivals: readonly Arrival<T | undefined>[]): T[] {
  return arrivals.flatMap(({ outcome, row }) => (outcome !== 'same' && row ? [row] : []));
}

function count(arrivals: readonly Arrival<unknown>[]): Record<Outcome, number> {
  const counts = { new: 0, same: 0, differs: 0 };
  for (const { outcome } of arrivals) counts[outcome]++;
  return counts;
}

function renumbered(bench: Row<'benches'>, idOf: (id: string) => string): Row<'benches'> {
  const inDrive = (name: DriveName): BenchSnapshot['diskettes'][DriveName] => {
    const diskette = bench.snapshot.diskettes[name];
    return diskette && { ...diskette, id: idOf(diskette.id) };
  };
  return {
    ...bench,
    snapshot: { ...bench.snapshot, diskettes: { A: inDrive('A'), B: inDrive('B') } },
  };
}

/** Of two benches that differ the one here stays, unless its place is in `benchesFromFile`. */
export function planMerge(here: Work, file: Work, benchesFromFile: readonly string[] = []): Plan {
  const box = placeDiskettes(here, file);
  const diskettes = [...box.values()];
  const tracks = file.tracks.flatMap((track) => {
    const arrival = box.get(track.diskette);
    return arrival && arrival.outcome !== 'same' ? [{ ...track, diskette: arrival.row.id }] : [];
  });

  const benchConflicts: BenchConflict[] = [];
  const benches = pair(
    here.benches,
    file.benches.map((bench) => renumbered(bench, (id) => box.get(id)?.row.id ?? id)),
    ({ place }) => place,
    (own, theirs) => {
      // A bench that nobody has touched is no one's work.
      if (theirs.touchedAt === 0) return own;
      if (own.touchedAt === 0) return theirs;
      if (fingerprint(own.snapshot) === fingerprint(theirs.snapshot)) return own;
      benchConflicts.push({ place: own.place, here: own.touchedAt, file: theirs.touchedAt });
      return benchesFromFile.includes(own.place) ? theirs : undefined;
    },
  );

  const idOf = ({ id }: { id: string }): string => id;
  const answers = pair(
    here.answers,
    file.answers,
    (row) => `${row.sheet} ${row.cell}`,
    mergeAnswer,
  );
  const exercises = pair(here.exercises, file.exercises, idOf, mergeExercise);
  const assignments = pair(here.assignments, file.assignments, idOf, (own) => own);
  const programs = placePrograms(here, file);
  const visits = pair(
    here.visits,
    file.visits,
    ({ sheet }) => sheet,
    (own, theirs) => (theirs.at > own.at ? theirs : own),
  );

  return {
    writes: {
      answers: toStore(answers),
      visits: toStore(visits),
      benches: toStore(benches),
      diskettes: toStore(diskettes),
      tracks,
      programs: toStore(programs),
      exercises: toStore(exercises),
      assignments: toStore(assignments),
    },
    counts: {
      answers: count(answers),
      benches: count(benches),
      diskettes: count(diskettes),
      programs: count(programs),
      exercises: count(exercises),
      assignments: count(assignments),
    },
    benchConflicts,
    jobsLeft: exercises.filter(({ row }) => !row).length,
  };
}
