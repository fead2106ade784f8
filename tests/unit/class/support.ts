import { readFileSync } from 'node:fs';
import { gradeFile } from '$lib/store/files/result-intake';

/** Written by the first release: all of A6, the first programming sheet and one repair job. */
export const RELEASED = readFileSync('tests/fixtures/result-1.json');

/** The same learner with A6.3 and the job alone, as JSON to change at will. */
export function fileWith(change = () => {}) {
  const json = JSON.parse(RELEASED.toString());
  const all = json.answers;
  json.answers = { 'a6.3': all['a6.3'] };
  change(json, all);
  return new TextEncoder().encode(JSON.stringify(json));
}

export const gradedWith = (change, name = 'a.json') => gradeFile({ name, bytes: fileWith(change) });

export const named = (uid, name, date) => (json) =>
  Object.assign(json, { learner: { uid, name }, date: date ?? json.date });
