import { FDC_NETS } from '$lib/cards/fdc/netlist';

/** The point, followed by all the others that the card wires to it. */
export function sameSignal(point: string): string[] {
  const net = Object.values(FDC_NETS).find((points) => points.includes(point)) ?? [];
  return [point, ...net.filter((other) => other !== point)];
}
