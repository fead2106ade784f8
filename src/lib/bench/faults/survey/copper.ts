// The card's tracks and neighbouring pins, from the netlist.
import { BUS_CONTACTS } from '$lib/cards/backplane/signals';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { FDC_ICS } from '$lib/cards/fdc/parts';
import { netOf } from '$lib/cards/fdc/schematic/nets';

export const SUPPLIES = ['+5V', '+12V', '0V'];

/** Each track's points, with a bus contact first if it has one. */
export const TRACKS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(FDC_NETS).map(([net, points]) => {
    const contact = BUS_CONTACTS.find(({ signal }) => signal === net);
    return [net, contact ? [contact.point, ...points] : points];
  }),
);

export const SIGNAL_TRACKS: readonly (readonly string[])[] = [...TRACKS]
  .filter(([net, points]) => !SUPPLIES.includes(net) && points.length > 1)
  .map(([, points]) => points);

export const IC_PINS: readonly { point: string; name: string }[] = Object.entries(FDC_ICS).flatMap(
  ([ic, { pinout }]) => pinout.map((name, index) => ({ point: `${ic}.${index + 1}`, name })),
);

export function isSignal(point: string): boolean {
  const net = netOf(point);
  return net !== null && !SUPPLIES.includes(net);
}

/** Pins side by side, where solder can bridge two signals; each pair of tracks comes once. */
export const NEIGHBOURS: readonly (readonly [string, string])[] = Object.entries(FDC_ICS)
  .flatMap(([ic, { pinout }]) =>
    pinout
      .map((_, index) => index + 1)
      .filter((pin) => pin % (pinout.length / 2) !== 0)
      .map((pin) => [`${ic}.${pin}`, `${ic}.${pin + 1}`] as const),
  )
  .filter(([one, other]) => isSignal(one) && isSignal(other) && netOf(one) !== netOf(other))
  .filter((pair, index, pairs) => pairs.findIndex((first) => alike(first, pair)) === index);

function alike(first: readonly string[], second: readonly string[]): boolean {
  return first.every((point) => second.some((other) => netOf(other) === netOf(point)));
}
