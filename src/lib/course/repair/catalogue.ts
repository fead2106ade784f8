// The defects that exercises are drawn from, as `mfa-lab faults survey` found them.
import cases from '$content/fdc/faults/catalogue.json';
import type { Case } from '$lib/bench/faults/case';
import { type Clue, parseCheck } from '$lib/bench/faults/checks';
import type { Defect } from '$lib/bench/faults/defect';
import { conductorOf } from '$lib/cards/fdc/schematic/nets';
import { faultOf } from './diagnosis';

export const CASES = cases as unknown as readonly Case[];

export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

export function findCase(defect: Defect): Case | undefined {
  return CASES.find((known) => known.defect === defect);
}

/** The defect itself, and those that no measurement can tell from it. */
export function twinsOf(defect: Defect): Defect[] {
  const own = findCase(defect);
  if (!own) return [defect];
  return CASES.filter(({ signs }) => signs === own.signs).map((twin) => twin.defect);
}

export function cluesOf(way: Case['way']): Clue[] {
  return way.map(([check, sound, found]) => ({ check: parseCheck(check), sound, found }));
}

/**
 * 1: a setting, the supply or a whole chip. 2: one pin, one gate or one soldered part.
 * 3: the copper, where a wrong level shows far from its cause.
 */
export function levelOf(defect: Defect): Level {
  const fault = faultOf(defect);
  switch (fault?.type) {
    case 'low':
    case 'short':
    case 'break':
      return 3;
    case 'open':
      return /^\+\d+V$/.test(conductorOf(fault.point)) ? 1 : 2;
    case 'gate':
    case 'value':
    case 'broken':
      return 2;
    default:
      return 1;
  }
}
