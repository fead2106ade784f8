// Strobes, address and data to the 8085's bus cycles.
import { ADDRESS_BUS, DATA_BUS } from '$lib/cards/backplane/signals';
import { LOW } from '$lib/sim/net';
import type { Time } from '$lib/sim/time';
import { hex } from '../../hex';
import { type Capture, lineOn, merge, type Trace, valueAt } from '../capture';

export interface BusCycle {
  /** The edges of its strobe. */
  readonly start: Time;
  readonly end: Time;
  readonly kind: 'OUT' | 'IN' | 'MEMW' | 'MEMR' | 'FETCH';
  /** Either is null if its lines are not captured, or carry no number. */
  readonly address: number | null;
  readonly data: number | null;
}

const STROBES = { '/IOW': 'OUT', '/IOR': 'IN', '/MEMW': 'MEMW', '/MEMR': 'MEMR' } as const;
const PORT_BUS = ADDRESS_BUS.slice(0, 8);

export const isPortCycle = ({ kind }: Pick<BusCycle, 'kind'>): boolean =>
  kind === 'OUT' || kind === 'IN';

function busOn(capture: Capture, signals: readonly string[]): Trace | undefined {
  const lines = signals.map((signal) => lineOn(capture, signal));
  return lines.every((line) => line !== undefined) ? merge(lines) : undefined;
}

function numberAt(bus: Trace | undefined, time: Time): number | null {
  const value = bus && valueAt(bus, time);
  return value !== undefined && value >= 0 ? value : null;
}

/** Null without a strobe and A0 to A7. /S0 tells a fetch from another read. */
export function decodeBusCycles(capture: Capture): BusCycle[] | null {
  const ports = busOn(capture, PORT_BUS);
  if (!ports || !Object.keys(STROBES).some((strobe) => lineOn(capture, strobe))) return null;
  const addresses = busOn(capture, ADDRESS_BUS);
  const data = busOn(capture, DATA_BUS);
  const status = lineOn(capture, '/S0');
  const cycles: BusCycle[] = [];
  for (const [signal, kind] of Object.entries(STROBES)) {
    const { times, values } = lineOn(capture, signal) ?? { times: [], values: [] };
    for (let index = 1; index < times.length; index++) {
      if (values[index - 1] !== LOW) continue;
      // Both sides take the byte as the strobe ends.
      const last = times[index] - 1;
      const fetch = kind === 'MEMR' && status && valueAt(status, last) === LOW;
      cycles.push({
        start: times[index - 1],
        end: times[index],
        kind: fetch ? 'FETCH' : kind,
        address: numberAt(isPortCycle({ kind }) ? ports : addresses, last),
        data: numberAt(data, last),
      });
    }
  }
  return cycles.sort((first, second) => first.start - second.start);
}

/** As `OUT C4 = 01`. */
export function cycleText(cycle: BusCycle): string {
  const show = (value: number | null, digits: number): string =>
    value === null ? '?'.repeat(digits) : hex(value, digits);
  return `${cycle.kind} ${show(cycle.address, isPortCycle(cycle) ? 2 : 4)} = ${show(cycle.data, 2)}`;
}
