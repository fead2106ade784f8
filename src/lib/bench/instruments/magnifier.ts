// A close look at one part: what is printed on it, and which way round it sits.
import { fdcCard } from '$lib/cards/fdc';
import { faultyPart, partOf } from '../faults/fault';
import type { Setup } from '../setup';
import type { MagnifierReading } from './readings';

export function lookAt(point: string | null, setup: Setup): MagnifierReading {
  const part = point && partOf(point);
  const nothing = { point, chip: null, value: null, reversed: false };
  if (part === 'cable')
    return { ...nothing, reversed: setup.faults.some(({ type }) => type === 'cable') };
  const type = part && fdcCard.parts[part];
  if (!type) return nothing;

  const own = setup.faults.filter((fault) => faultyPart(fault) === part);
  if (!part.startsWith('IC')) {
    const wrong = own.findLast((fault) => fault.type === 'value');
    const value = wrong?.value ?? setup.values[part] ?? type.ohms ?? type.farads ?? null;
    return { ...nothing, value };
  }
  if (!setup.ics.some((ic) => ic === part)) return nothing;
  return {
    ...nothing,
    chip: own.findLast((fault) => fault.type === 'wrong')?.chip ?? type.name,
    reversed: own.some(({ type }) => type === 'reversed'),
  };
}
