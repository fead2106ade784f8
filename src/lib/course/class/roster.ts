// From graded files to a class.
import type { Text } from '../text';
import type { Graded } from './grades';
import { printable, REMARKS } from './words';

export interface Roster {
  /** By name, and no two with the same. */
  readonly learners: readonly Graded[];
  readonly remarks: readonly Text[];
}

const BY_NAME = new Intl.Collator('de', { numeric: true });

const nameOf = ({ name, file }: Graded): string =>
  printable(name).normalize().replace(/\s+/g, ' ').trim() || printable(file);

function numberNamesakes(learners: readonly Graded[]): Graded[] {
  const names = learners.map(nameOf);
  return learners.map((learner, index) => {
    const name = names[index];
    const first = names.indexOf(name);
    const alone = first === index && names[index + 1] !== name;
    return { ...learner, name: alone ? name : `${name} (${index - first + 1})` };
  });
}

/** A learner is known by their uid. Of several files of theirs, the newest counts. */
export function rosterOf(files: readonly Graded[]): Roster {
  const newest = new Map<string, Graded>();
  const remarks: Text[] = [];
  for (const graded of files.toSorted((a, b) => Date.parse(b.date) - Date.parse(a.date))) {
    const newer = newest.get(graded.uid);
    if (!newer) newest.set(graded.uid, graded);
    else if (newer.file !== graded.file || newer.date !== graded.date) {
      // Two names may be two people who took turns as one learner.
      const names = [...new Set([newer, graded].map(nameOf))].join(' / ');
      remarks.push(REMARKS.superseded(names, newer.file, graded.file));
    }
  }
  const sorted = [...newest.values()].sort(
    (a, b) => BY_NAME.compare(nameOf(a), nameOf(b)) || BY_NAME.compare(a.uid, b.uid),
  );
  return { learners: numberNamesakes(sorted), remarks };
}
