// The number on a ticket says all that its link does: `2/K7MX` is level 2 with the seed k7mx.
import { BenchError } from '$lib/bench/bench-error';
import { type Exercise, exerciseAt, jobNumber } from '$lib/course/repair/exercise';
import { m, say } from '../i18n';

export const REFERENCE_LIMIT = 5000;

export type Lookup = { exercise: Exercise } | { problem: () => string };

export function ticketNumber(exercise: Exercise): string {
  if (exercise.seed === null) return `#${jobNumber(exercise)}`;
  return [...new URLSearchParams(exercise.id).values()].join('/').toUpperCase();
}

export function lookUpQuery(query: URLSearchParams): Lookup {
  try {
    const exercise = exerciseAt(query);
    return exercise ? { exercise } : { problem: m.repair_number_none };
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    return { problem: () => say(error.remark) };
  }
}

/** Reads a ticket's number or a pasted link. */
export function lookUp(reference: string): Lookup {
  const text = reference.trim();
  if (text.startsWith('#')) return { problem: m.repair_number_own };
  const link = /\?([^#]*)/.exec(text);
  if (link) return lookUpQuery(new URLSearchParams(link[1]));
  const number = /^(?:(\d)\s*\/\s*)?(?:([a-z-]+)\s*\/\s*)?([^/]*)$/i.exec(text);
  if (!number) return { problem: m.repair_number_none };
  const [, level, symptom, seed] = number;
  const given = Object.entries({ level, symptom, seed }).filter(([, value]) => value !== undefined);
  return lookUpQuery(new URLSearchParams(given));
}
