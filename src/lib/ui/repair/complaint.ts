// What the customer says. It follows from the job and the symptom alone, never from the cause.
import { CUSTOMERS_FILE, type Job, type Symptom } from '$lib/bench/faults/symptoms';
import { fingerprint } from '$lib/course/repair/draw';
import type { Exercise } from '$lib/course/repair/exercise';
import { m } from '../i18n';
import { symptomName } from './labels';

type Wording = (words: { file: string; message: string }) => string;

const OPENINGS: Readonly<Record<Job, readonly Wording[]>> = {
  format: [m.repair_opening_format_1, m.repair_opening_format_2, m.repair_opening_format_3],
  load: [m.repair_opening_load_1, m.repair_opening_load_2, m.repair_opening_load_3],
};

const ANY_ERROR = [m.repair_says_error_1, m.repair_says_error_2, m.repair_says_error_3];

const OUTCOMES: Readonly<Partial<Record<Symptom, readonly Wording[]>>> = {
  supply: [m.repair_says_supply_1, m.repair_says_supply_2],
  dark: [m.repair_says_dark_1, m.repair_says_dark_2],
  silent: [m.repair_says_silent_1, m.repair_says_silent_2],
  hangs: [m.repair_says_hangs_1, m.repair_says_hangs_2],
  'not-ready': [...ANY_ERROR, m.repair_says_not_ready],
  protected: [...ANY_ERROR, m.repair_says_protected],
  'not-found': [...ANY_ERROR, m.repair_says_not_found],
};

export function complaintOf({ id, job, symptom, complaint }: Exercise): string {
  if (complaint) return complaint;
  const words = { file: CUSTOMERS_FILE, message: symptomName(symptom) };
  return [OPENINGS[job], OUTCOMES[symptom] ?? ANY_ERROR]
    .map((wordings, index) => wordings[fingerprint(`${index} ${id}`) % wordings.length](words))
    .join(' ');
}
