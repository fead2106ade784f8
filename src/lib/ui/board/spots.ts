// The places on the board that a lesson points at.
import { pointName } from '../point-name';
import type { Caption } from './captions';
import { type Box, boxAround, union } from './geometry';
import { FOOTPRINTS, JUMPERS, PAD_AT, SWITCHES } from './layout';

export interface Spot {
  readonly name: string;
  readonly box: Box;
  readonly round: boolean;
}

const RING_SIZE = 4.4;

/** Names that are not on the board belong to other equipment. */
export function spotsOf(names: readonly string[]): Spot[] {
  return [...new Set(names)].flatMap((name): Spot[] => {
    const pad = PAD_AT.get(name);
    if (pad) return [{ name, box: boxAround(pad, RING_SIZE, RING_SIZE), round: true }];
    const part = FOOTPRINTS.find((footprint) => footprint.name === name);
    return part ? [{ name, box: part.outline, round: false }] : [];
  });
}

/** Pins of one part, the switches and the jumpers stand too close for a caption each. */
function groupOf({ name, round }: Spot): string {
  if (round) return name.startsWith('MP.') ? name : `${name.split('.')[0]}.`;
  const row = [SWITCHES, JUMPERS].find((parts) => parts.some((part) => part.name === name));
  return row?.[0].name ?? name;
}

export function captionsOf(spots: readonly Spot[]): Caption[] {
  return [...new Set(spots.map(groupOf))].map((group) => {
    const members = spots.filter((spot) => groupOf(spot) === group);
    const words = members.map(({ name, round }, index) => {
      if (!round) return name;
      return index === 0 ? pointName(name) : name.split('.')[1];
    });
    return { text: words.join(', '), box: union(members.map(({ box }) => box)) };
  });
}
