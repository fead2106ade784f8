// A bench as plain data, at any nanosecond. The diskettes are stored apart and named by their ids.
import { firmware } from '$lib/firmware';
import { type CircuitSnapshot, restoreCircuit, saveCircuit } from '$lib/sim/snapshot';
import { Bench, type BenchOptions } from './bench';
import { BenchError } from './bench-error';
import type { InstrumentsSnapshot } from './instruments';
import type { Journal } from './journal';
import { DRIVE_NAMES, type DriveName, type Setup } from './setup';

export const BENCH_FORMAT = 1;

export interface BenchSnapshot {
  readonly format: number;
  readonly setup: Setup;
  readonly ownRom: Uint8Array | null;
  /** A checksum of our firmware as it was then. */
  readonly firmware: number;
  readonly diskettes: Record<DriveName, string | null>;
  readonly journal: Journal;
  readonly instruments: InstrumentsSnapshot;
  readonly circuit: CircuitSnapshot;
}

const FIRMWARE_CHECKSUM = firmware.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, 0);

export function saveBench({ rack, journal, instruments }: Bench): BenchSnapshot {
  const { A, B } = rack.drives;
  return {
    format: BENCH_FORMAT,
    setup: rack.setup,
    ownRom: rack.ownRom,
    firmware: FIRMWARE_CHECKSUM,
    diskettes: { A: A.diskette?.id ?? null, B: B.diskette?.id ?? null },
    journal,
    instruments: instruments.save(),
    circuit: saveCircuit(rack.circuit),
  };
}

export function restoreBench(snapshot: BenchSnapshot, options: BenchOptions = {}): Bench {
  if (snapshot.format > BENCH_FORMAT) {
    throw new BenchError('This bench was saved by a newer version of MFA Lab');
  }
  const bench = new Bench(options);
  bench.clear();
  const { rack } = bench;
  rack.ownRom = snapshot.ownRom;
  restoreCircuit(rack.circuit, snapshot.circuit, () => rack.change(snapshot.setup));
  rack.mapMemory();
  for (const name of DRIVE_NAMES) {
    const id = snapshot.diskettes[name];
    const diskette = id === null ? null : (bench.box.get(id) ?? null);
    rack.drives[name].attach(diskette);
    // Another bench may have had the diskette in the meantime.
    if (diskette) rack.drives[name].senseDiskette();
    else if (id !== null) rack.drives[name].eject();
  }
  bench.journal = snapshot.journal;
  bench.instruments.restore(snapshot.instruments);
  // The processor would be in the middle of code that is no longer there.
  if (snapshot.firmware !== FIRMWARE_CHECKSUM && !snapshot.ownRom) rack.pressReset();
  return bench;
}
