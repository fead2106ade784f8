// A bench and its diskettes as writes of one batch, so that they are always of the same moment.
import type { BenchRow } from './database';
import type { BoxChanges } from './diskette-changes';
import type { Write } from './write-queue';

/** The topic of the box of diskettes. */
export const BOX = 'box';
const batch = 'bench';

export function benchTopic(place: string): string {
  return `bench ${place}`;
}

export function benchWrite(row: Omit<BenchRow, 'learner'>): Write {
  const key = benchTopic(row.place);
  return {
    key,
    batch,
    basis: [key, BOX],
    save: ({ database, learner }) => database.benches.put({ ...row, learner }),
  };
}

export function boxWrites(box: Partial<BoxChanges>): Write[] {
  const { diskettes = [], tracks = [], goneDiskettes = [], goneTracks = [] } = box;
  const write = (key: unknown[], save: Write['save']): Write => ({
    key: key.join(' '),
    batch,
    basis: [BOX],
    save,
  });
  return [
    ...goneDiskettes.map((id) =>
      write(['diskette', id], ({ database, learner }) => database.diskettes.delete([learner, id])),
    ),
    ...diskettes.map((diskette) =>
      write(['diskette', diskette.id], ({ database, learner }) =>
        database.diskettes.put({ ...diskette, learner }),
      ),
    ),
    ...goneTracks.map(({ diskette, cylinder, side }) =>
      write(['track', diskette, cylinder, side], ({ database, learner }) =>
        database.tracks.delete([learner, diskette, cylinder, side]),
      ),
    ),
    ...tracks.map((track) =>
      write(['track', track.diskette, track.cylinder, track.side], ({ database, learner }) =>
        database.tracks.put({ ...track, learner }),
      ),
    ),
  ];
}

export function wholeBoxWrite(box: Partial<BoxChanges>): Write {
  return {
    key: BOX,
    batch,
    save: (store) => Promise.all(boxWrites(box).map(({ save }) => save(store))),
  };
}
