// What the diagram says about each part.
import type { IcName } from '../names';
import { FDC_PASSIVES } from '../passives';
import { FDC_PINOUTS } from '../pinouts.precomputed';
import { netOf } from './nets';

export const SUPPLY_NETS = ['+12V', '+5V', '0V'] as const;
export type SupplyNet = (typeof SUPPLY_NETS)[number];

export interface Quantity {
  readonly amount: number;
  readonly unit: 'Ω' | 'F' | 'Hz';
}

export function typeOf(ic: IcName): string {
  return FDC_PINOUTS[ic].name;
}

export function valueOf(part: string): Quantity | null {
  const { ohms, farads } = FDC_PASSIVES[part] ?? {};
  if (ohms) return { amount: ohms, unit: 'Ω' };
  return farads ? { amount: farads, unit: 'F' } : null;
}

/** The pin through which the IC draws from a supply; not an input that is merely tied to it. */
export function supplyPin(ic: IcName, net: SupplyNet): string | undefined {
  const { pinout, supply } = FDC_PINOUTS[ic];
  return [supply!.ground, ...supply!.rails.map(({ pin }) => pin)]
    .map((name) => `${ic}.${pinout.indexOf(name) + 1}`)
    .find((point) => netOf(point) === net);
}
