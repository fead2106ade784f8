// What the faults of a set-up do to its wiring.
import type { Setup } from '../setup';
import { standInsOf } from './stand-ins';

export interface Damage {
  readonly joins: (readonly string[])[];
  readonly grounded: string[];
  readonly cuts: Set<string>;
  /** Points that have left the card's track, though not the cable or the bus. */
  readonly offTrack: Set<string>;
  readonly absent: string[];
  readonly values: Record<string, number>;
  cableReversed: boolean;
}

export function damageOf(setup: Setup): Damage {
  const standIns = standInsOf(setup);
  const damage: Damage = {
    joins: standIns.flatMap(({ contacts }) => contacts),
    grounded: [],
    cuts: new Set(),
    offTrack: new Set(),
    absent: standIns.map(({ socket }) => socket),
    values: {},
    cableReversed: false,
  };
  for (const fault of setup.faults) {
    switch (fault.type) {
      case 'open':
        damage.cuts.add(fault.point);
        break;
      case 'break':
        fault.points.forEach((point) => damage.offTrack.add(point));
        damage.joins.push(fault.points);
        break;
      case 'low':
        damage.grounded.push(fault.point);
        break;
      case 'short':
        damage.joins.push([fault.point, fault.other]);
        break;
      case 'shorted':
        damage.joins.push([`${fault.part}.1`, `${fault.part}.2`]);
        break;
      case 'dead':
        damage.absent.push(fault.ic);
        break;
      case 'broken':
        damage.absent.push(fault.part);
        break;
      case 'value':
        damage.values[fault.part] = fault.value;
        break;
      case 'cable':
        damage.cableReversed = true;
        break;
    }
  }
  return damage;
}
