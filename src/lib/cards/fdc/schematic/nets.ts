import { BUS_CONTACTS } from '../../backplane/signals';
import { FDC_LINKS, FDC_NETS } from '../netlist';

const NET_OF_POINT = new Map<string, string>([
  ...Object.entries(FDC_NETS).flatMap(([net, points]) =>
    points.map((point) => [point, net] as const),
  ),
  ...Object.entries(FDC_LINKS).flatMap(([link, nets]) =>
    nets.map((net, end) => [`${link}.${end + 1}`, net] as const),
  ),
  ...BUS_CONTACTS.flatMap(({ point, signal }) => (signal ? [[point, signal] as const] : [])),
]);

export function netOf(point: string): string | null {
  return NET_OF_POINT.get(point) ?? null;
}

/** The manual's name for a net. It calls the bus's /RESOUT simply /RESET. */
export function signalName(net: string): string {
  return net === '/RESOUT' ? '/RESET' : net;
}

/** The net's name or, for a pin that is wired to nothing, the pin itself. */
export function conductorOf(point: string): string {
  return netOf(point) ?? point;
}
