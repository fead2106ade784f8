import type { Repair } from '$lib/bench/faults/repairs';
import { valueOf } from '$lib/cards/fdc/schematic/parts';
import { m } from '../i18n';
import { pointName } from '../point-name';
import { formatQuantity } from '../schematic/lettering';

/** The job as a work order names it, without a full stop: "Turn the cable plug round". */
export function describeRepair(repair: Repair): string {
  switch (repair.how) {
    case 'replace':
      return m.iron_replace(repair);
    case 'resolder':
      return m.iron_resolder({ point: pointName(repair.point) });
    case 'cut':
      return m.iron_cut({ point: pointName(repair.point) });
    case 'turn-cable':
      return m.iron_turn_cable();
  }
}

export function partName(part: string): string {
  return part === 'cable' ? m.magnifier_cable_name() : part;
}

/** Ohms or farads, whichever the part has. */
export function valueText(part: string, amount: number): string {
  return formatQuantity({ ...valueOf(part)!, amount });
}

export function describeNewValue(part: string, amount: number): string {
  return m.iron_value({ part, value: valueText(part, amount) });
}
