import type { ChipType } from '$lib/sim/chip';
import type { BusSignal } from './backplane/signals';

/** A plug-in card as data. */
export interface Card {
  /** Prefixes the names of its tracks: `fdc:/IOW`. */
  readonly id: string;
  /** By designator, which is unique in the whole rack. */
  readonly parts: Readonly<Record<string, ChipType>>;
  /** The points that each track joins: part pins as `IC2.6`, and test points or contacts. */
  readonly nets: Readonly<Record<string, readonly string[]>>;
  /** The tracks that run to the bus connector. They bear the names of their bus signals. */
  readonly contacts: readonly BusSignal[];
  /** Switches and jumpers: the two tracks that each joins while it is closed. */
  readonly links?: Readonly<Record<string, readonly [string, string]>>;
}

export function trackOf(card: Pick<Card, 'id'>, net: string): string {
  return `${card.id}:${net}`;
}

/** The nets of a part whose pins are named like the bus signals that they go to. */
export function busNets(part: string, signals: readonly BusSignal[]): Record<string, string[]> {
  return {
    ...Object.fromEntries(signals.map((signal) => [signal, [`${part}.${signal}`]])),
    '+5V': [`${part}.VCC`],
    '0V': [`${part}.GND`],
  };
}

/** A card that is a single part on the bus. */
export function singlePartCard(id: string, type: ChipType, signals: readonly BusSignal[]): Card {
  return {
    id,
    parts: { [id]: type },
    nets: busNets(id, signals),
    contacts: [...signals, '+5V', '0V'],
  };
}
