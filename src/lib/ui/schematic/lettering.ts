// Where texts stand beside symbols, and how values are written.
import type { Anchor } from '$lib/cards/fdc/schematic/drawing';
import type { Direction } from '$lib/cards/fdc/schematic/geometry';
import type { Quantity } from '$lib/cards/fdc/schematic/parts';
import { formatNumber } from '../i18n';

/** The anchor of a text that stands on this side of something. */
export const ANCHORS: Readonly<Record<Direction, Anchor>> = {
  right: 'start',
  left: 'end',
  up: 'middle',
  down: 'middle',
};

// prettier-ignore
const PREFIXES = [[1e6, 'M'], [1e3, 'k'], [1, ''], [1e-6, 'µ'], [1e-9, 'n'], [1e-12, 'p']] as const;

/** `4.7 kΩ`, with the page's decimal sign. */
export function formatQuantity({ amount, unit }: Quantity): string {
  const [factor, prefix] = PREFIXES.find(([factor]) => amount >= factor) ?? PREFIXES.at(-1)!;
  return `${formatNumber(Number((amount / factor).toPrecision(3)))} ${prefix}${unit}`;
}

/** `+5V` as `+5 V`. */
export function supplyName(net: string): string {
  return net.replace('V', ' V');
}

export function pinNumber(point: string): string {
  return point.split('.')[1];
}
