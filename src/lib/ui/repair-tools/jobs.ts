import { partOf } from '$lib/bench/faults/fault';
import type { Repair } from '$lib/bench/faults/repairs';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';

/** What can be done at a point or a part. It depends on what is fitted, never on a fault. */
export function jobsAt(place: string, fittedIcs: readonly string[]): Repair[] {
  const part = partOf(place);
  const jobs: Repair[] = [];
  if (part in FDC_PASSIVES || fittedIcs.includes(part)) jobs.push({ how: 'replace', part });
  if (place !== part) jobs.push({ how: 'resolder', point: place }, { how: 'cut', point: place });
  if (part === 'cable') jobs.push({ how: 'turn-cable' });
  return jobs;
}
