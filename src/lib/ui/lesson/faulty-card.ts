// All that a sheet needs to be taken with a faulty card. Only such a page loads it.
import type { Defect } from '$lib/bench/faults/defect';
import { defectFor } from '$lib/course/repair/faulty-card';
import { faultyKey } from '$lib/course/repair/seed';
import type { Equipment, Worksheet } from '$lib/course/worksheet';
import type { Place } from '../bench/bench-keeper';
import Notice from './FaultyCardNotice.svelte';

const REPAIR_TOOLS: readonly Equipment[] = ['board', 'probe', 'iron'];

export interface FaultyCard {
  readonly seed: string;
  readonly defect: Defect;
  readonly place: Place;
  readonly equipment: readonly Equipment[];
  readonly Notice: typeof Notice;
}

export function faultyCard(sheet: Worksheet, seed: string): FaultyCard {
  const defect = defectFor(sheet, seed);
  const start = [sheet.start, defect, 'conceal on'].join('\n');
  const equipment = [...new Set([...sheet.equipment, ...REPAIR_TOOLS])];
  return { seed, defect, place: { id: faultyKey(sheet.id, seed), start }, equipment, Notice };
}
