import type { Bench } from '../bench';
import type { Handlers } from '../perform/handlers';
import { setPower } from '../perform/rack';
import type { Fault } from './fault';
import { faultsAfter, type Repair } from './repairs';

export type FaultAction =
  /** Null mends everything. */
  | { kind: 'fault'; fault: Fault | null }
  /** While it is on, the views show only what an instrument is touching. */
  | { kind: 'conceal'; on: boolean }
  | { kind: 'repair'; repair: Repair }
  | { kind: 'magnifier'; point: string | null };

/** Nobody solders under power: it goes off for the repair, and comes back as it was. */
function repair(bench: Bench, repair: Repair): void {
  const { power, faults, values } = bench.rack.setup;
  const isKept = ([part]: [string, unknown]): boolean =>
    repair.how !== 'replace' || part !== repair.part;
  bench.perform({ kind: 'power', on: false });
  bench.rack.change({
    faults: faultsAfter(repair, faults),
    values: Object.fromEntries(Object.entries(values).filter(isKept)),
  });
  setPower(bench, power);
}

export const FAULT_HANDLERS: Handlers<FaultAction> = {
  fault: ({ rack }, { fault }) =>
    rack.change({ faults: fault ? [...rack.setup.faults, fault] : [] }),
  conceal: ({ rack }, { on }) => rack.change({ concealed: on }),
  repair: (bench, action) => repair(bench, action.repair),
  magnifier: ({ instruments }, { point }) => void (instruments.magnifier = point),
};
