// The bus wiring 0.1 with the terminator 0.2, whose resistors are why an empty address reads FF.
import { resistor } from '$lib/chips/passives';
import { type Card, trackOf } from '../card';
import { ADDRESS_BUS, BUS_CONTACTS, type BusSignal, DATA_BUS, STROBES } from './signals';

/** /RESOUT is not among them: without the CPU card it is open. */
const PULLED_UP: readonly BusSignal[] = [...ADDRESS_BUS, ...DATA_BUS, ...STROBES, 'READY'];
const TERMINATOR = resistor(3300);

const pullUp = (signal: BusSignal): string => `terminator ${signal}`;

const nets: Record<string, string[]> = {};
for (const { point, signal } of BUS_CONTACTS) (nets[signal ?? point] ??= []).push(point);
for (const signal of PULLED_UP) {
  nets[signal].push(`${pullUp(signal)}.1`);
  nets['+5V'].push(`${pullUp(signal)}.2`);
}

/** The points `bus.26a` and so on are the contacts of the adapter 5.3. */
export const backplane: Card = {
  id: 'rack',
  parts: Object.fromEntries(PULLED_UP.map((signal) => [pullUp(signal), TERMINATOR])),
  nets,
  contacts: [],
};

export function busLine(signal: BusSignal): string {
  return trackOf(backplane, signal);
}
