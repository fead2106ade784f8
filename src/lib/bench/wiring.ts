// From what is plugged, fitted and switched to the connections of the circuit.
import { backplane, busLine } from '$lib/cards/backplane';
import { BUS_CONTACTS, type Supply, SUPPLY_VOLTS } from '$lib/cards/backplane/signals';
import { type Card, trackOf } from '$lib/cards/card';
import { cassetteCard } from '$lib/cards/cassette';
import { cpuCard } from '$lib/cards/cpu';
import { displayCard } from '$lib/cards/display';
import { fdcCard } from '$lib/cards/fdc';
import { CABLE_SIGNALS, IC_NAMES } from '$lib/cards/fdc/names';
import { generatorCard, STOP_ADDRESS_PINS } from '$lib/cards/generator';
import { memoryCard } from '$lib/cards/memory';
import { MEMORY_BASES } from '$lib/cards/memory/bases';
import { videoCard } from '$lib/cards/video';
import type { Wiring } from '$lib/sim/wiring';
import { type CardName, DRIVE_NAMES, type DriveName, type Setup } from './setup';

export const CARDS: readonly Card[] = [
  backplane,
  fdcCard,
  generatorCard,
  displayCard,
  cpuCard,
  videoCard,
  cassetteCard,
  ...MEMORY_BASES.map((base) => memoryCard(parseInt(base, 16))),
];

type Join = readonly string[];

export const drivePart = (drive: DriveName): string => `drive ${drive}`;
/** A wire of the drive cable, as opposed to the card's contact `cable.N`. */
export const ribbonWire = (pin: string): string => `ribbon.${pin}`;

/** RAM and ROM are the same card with different chips in it. */
export const cardId = (name: CardName): string => name.replace(/^r[ao]m/, 'memory');

const TRACKS: readonly Join[] = CARDS.flatMap((card) =>
  Object.entries(card.nets).map(([net, points]) => [trackOf(card, net), ...points]),
);

function connector(card: Card): Join[] {
  if (card !== fdcCard) return card.contacts.map((net) => [trackOf(card, net), busLine(net)]);
  // On the adapter, each contact can be reached and can fail.
  return BUS_CONTACTS.flatMap(({ point, signal }) =>
    signal && card.contacts.includes(signal) ? [[trackOf(card, signal), point]] : [],
  );
}

function driveCable(drives: readonly DriveName[]): Join[] {
  const wires = Object.entries(CABLE_SIGNALS).map(([pin, signal]) => [
    `cable.${pin}`,
    ribbonWire(pin),
    ...drives.map((drive) => `${drivePart(drive)}.${signal}`),
  ]);
  const supply = DRIVE_NAMES.flatMap((drive) => [
    [`${drivePart(drive)}.VCC`, DRIVE_SUPPLY],
    [`${drivePart(drive)}.GND`, busLine('0V')],
  ]);
  return [...wires, ...supply];
}

/** The drives have a power supply of their own, on the same mains switch. */
export const DRIVE_SUPPLY = 'drive supply';

export function wiringOf(setup: Setup, resetKeyDown = false): Wiring {
  const plugged = CARDS.filter((card) => setup.cards.some((name) => cardId(name) === card.id));
  const joins = [
    ...TRACKS,
    ...plugged.flatMap(connector),
    ...setup.closed.map((link) => fdcCard.links![link].map((net) => trackOf(fdcCard, net))),
    ...STOP_ADDRESS_PINS.map((pin) => [`generator.${pin}`, `display.${pin}`]),
    ...driveCable(setup.drives),
  ];
  const grounded = [busLine('0V'), ...setup.grounded];
  if (resetKeyDown) grounded.push(busLine('/RESIN'));
  const cuts = new Set<string>();
  const absent = new Set<string>(IC_NAMES.filter((ic) => !setup.ics.includes(ic)));

  for (const fault of setup.faults) {
    if (fault.type === 'open') cuts.add(fault.point);
    else if (fault.type === 'low') grounded.push(fault.point);
    else if (fault.type === 'short') joins.push([fault.point, fault.other]);
    else absent.add(fault.ic);
  }

  const rails = grounded.map((point): [string, number] => [point, 0]);
  if (setup.power) {
    rails.push([DRIVE_SUPPLY, 5]);
    for (const [supply, volts] of Object.entries(SUPPLY_VOLTS)) {
      rails.push([busLine(supply as Supply), volts]);
    }
  }
  return { joins, rails, cuts, absent, values: setup.values };
}
