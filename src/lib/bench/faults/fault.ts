// A fault is a change to the circuit. What it does follows from the simulation alone.
import type { IcName } from '$lib/cards/fdc/names';

/** The TTL types that can end up in the wrong socket. */
// prettier-ignore
export const STRAY_CHIPS = [
  '74LS00', '74LS04', '74LS14', '74LS32', '74LS74', '7406',
  '74LS85', '74LS123', '74LS138', '74LS175',
] as const;
export type StrayChip = (typeof STRAY_CHIPS)[number];

export type Fault =
  /** The pin or contact is cut off from its net. */
  | { readonly type: 'open'; readonly point: string }
  /** A track is broken: these points hang together, apart from the rest of it. */
  | { readonly type: 'break'; readonly points: readonly string[] }
  | { readonly type: 'low'; readonly point: string }
  | { readonly type: 'short'; readonly point: string; readonly other: string }
  | { readonly type: 'dead'; readonly ic: IcName }
  /** The one gate or flip-flop output at this pin drives nothing. */
  | { readonly type: 'gate'; readonly point: string }
  | { readonly type: 'reversed'; readonly ic: IcName }
  | { readonly type: 'wrong'; readonly ic: IcName; readonly chip: StrayChip }
  /** In ohms or farads. */
  | { readonly type: 'value'; readonly part: string; readonly value: number }
  /** A soldered part that does not conduct, or conducts like a wire. */
  | { readonly type: 'broken' | 'shorted'; readonly part: string }
  /** The drive cable's plug is on the card the wrong way round. */
  | { readonly type: 'cable' };

export const partOf = (point: string): string => point.split('.')[0];

/** The part that a new one would cure. */
export function faultyPart(fault: Fault): string | null {
  if ('ic' in fault) return fault.ic;
  if ('part' in fault) return fault.part;
  return fault.type === 'gate' ? partOf(fault.point) : null;
}

/** Where the copper or the solder is at fault. */
export function faultyPoints(fault: Fault): readonly string[] {
  if (fault.type === 'break') return fault.points;
  if (fault.type === 'short') return [fault.point, fault.other];
  return fault.type === 'open' || fault.type === 'low' ? [fault.point] : [];
}
