// Diskettes and programs cannot be blended: one that differs comes in beside the other.
import { fingerprint } from '../files/backup-packing';
import type { Row, Work } from './work';

export type Outcome = 'new' | 'same' | 'differs';

export interface Arrival<T> {
  readonly outcome: Outcome;
  /** As it is to be stored. */
  readonly row: T;
}

/** By id, in the order of the box. */
function contentsOf({ diskettes, tracks }: Work): Map<string, string> {
  const contents = ({ id, ...jacket }: Row<'diskettes'>): string => {
    const own = tracks.filter(({ diskette }) => diskette === id);
    return fingerprint([
      jacket,
      own.map((track) => fingerprint({ ...track, diskette: '' })).sort(),
    ]);
  };
  const inOrder = diskettes.toSorted((a, b) => Number(a.id) - Number(b.id));
  return new Map(inOrder.map((diskette) => [diskette.id, contents(diskette)]));
}

/** By its id in the file, where each diskette goes. No two go to the same one. */
export function placeDiskettes(here: Work, file: Work): Map<string, Arrival<Row<'diskettes'>>> {
  const [ours, theirs] = [contentsOf(here), contentsOf(file)];
  const unclaimed = new Map([...ours].filter(([id, contents]) => theirs.get(id) !== contents));
  let lastId = Math.max(0, ...[...ours.keys(), ...theirs.keys()].map((id) => Number(id) || 0));

  function place(id: string, contents: string): [Outcome, string] {
    if (ours.get(id) === contents) return ['same', id];
    const twin = [...unclaimed].find(([, other]) => other === contents)?.[0];
    if (twin === undefined) return ours.has(id) ? ['differs', String(++lastId)] : ['new', id];
    unclaimed.delete(twin);
    return ['same', twin];
  }

  return new Map(
    [...theirs].map(([id, contents]) => {
      const [outcome, newId] = place(id, contents);
      const diskette = file.diskettes.find((other) => other.id === id)!;
      return [id, { outcome, row: { ...diskette, id: newId } }];
    }),
  );
}

function numbered(stem: string, taken: readonly string[]): string {
  let free = stem;
  for (let number = 2; taken.includes(free); number++) free = `${stem} ${number}`;
  return free;
}

/** A task has one program, so a second one for it comes in as an ordinary program. */
export function placePrograms(here: Work, file: Work): Arrival<Row<'programs'>>[] {
  const all = [...here.programs];
  return file.programs.map((program) => {
    const isTwin = ({ id, name, source }: Row<'programs'>): boolean =>
      source === program.source && (id === program.id || name.startsWith(program.name));
    if (here.programs.some(isTwin)) return { outcome: 'same', row: program };
    const [ids, names] = [all.map(({ id }) => id), all.map(({ name }) => name)];
    const row = {
      ...program,
      id: numbered(program.id, ids),
      name: numbered(program.name, names),
      task: all.some(({ task }) => task === program.task) ? undefined : program.task,
    };
    all.push(row);
    return { outcome: row.id === program.id && row.task === program.task ? 'new' : 'differs', row };
  });
}
