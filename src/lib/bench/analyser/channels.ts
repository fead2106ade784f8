// What a channel can be put on: a signal by its name, one of the buses, or any point.
import { BUS_CONTACTS } from '$lib/cards/backplane/signals';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { findPoint } from '../points';

/** One line, or a bus with its lowest bit first. */
export interface Channel {
  readonly name: string;
  readonly points: readonly string[];
}

/** Supplies and the analogue nodes of the oscillator and the monoflops. */
const NOT_LOGIC = /V$|^OSC | R?C$/;
const SIGNAL_AT = new Map<string, string>();
const POINT_OF = new Map<string, string>();

for (const [signal, points] of Object.entries(FDC_NETS)) {
  for (const point of points) SIGNAL_AT.set(point, signal);
  if (points.length > 0) POINT_OF.set(signal, points[0]);
}
// A line of the system bus is taken at its contact, where it is even with the card pulled.
for (const { point, signal } of BUS_CONTACTS) {
  if (!signal) continue;
  SIGNAL_AT.set(point, signal);
  POINT_OF.set(signal, point);
}

function bus(name: string, prefix: string, width: number): Channel {
  return { name, points: Array.from({ length: width }, (_, bit) => POINT_OF.get(prefix + bit)!) };
}

export const NAMED_CHANNELS: readonly Channel[] = [
  bus('ADDR', 'A', 16),
  bus('PORT', 'A', 8),
  bus('DATA', 'D', 8),
  bus('IDATA', 'ID', 8),
  ...[...POINT_OF]
    .filter(([name]) => !NOT_LOGIC.test(name))
    .map(([name, point]) => ({ name, points: [point] })),
];

export function signalAt(point: string): string | undefined {
  return SIGNAL_AT.get(point);
}

const plain = (name: string): string => name.replace(/\s/g, '').toUpperCase();

/** Case and spaces do not matter, nor does the slash unless there is a signal without it. */
export function byName<T extends { name: string }>(all: readonly T[], name: string): T | undefined {
  const find = (wanted: string): T | undefined => all.find((one) => plain(one.name) === wanted);
  return find(plain(name)) ?? find(`/${plain(name)}`);
}

export function findChannel(name: string): Channel | undefined {
  const point = findPoint(name.trim());
  return point ? { name: point, points: [point] } : byName(NAMED_CHANNELS, name);
}

export function hexDigits({ points }: Channel): number {
  return Math.ceil(points.length / 4);
}
