// Runs a learner's program on the computer, and notes what the controller is made to do meanwhile.
import { type Assembly, check } from '$lib/asm';
import type { Bench } from '$lib/bench/bench';
import { BenchError } from '$lib/bench/bench-error';
import { describeProcessor } from '$lib/bench/debugger';
import { parseScript } from '$lib/bench/script/parse';
import { ScriptRunner } from '$lib/bench/script/run';
import { STATUS } from '$lib/chips/fd1793';
import type { Text } from '$lib/course';
import type { Verdict } from '$lib/course/worksheet';
import type { Diskette } from '$lib/floppy/diskette';
import { nextSeed } from '$lib/sim/random';
import { SECOND, US } from '$lib/sim/time';
import { COMPUTER_WITH_DISKETTE } from '../benches';
import { MISSES } from './misses';

const LIMIT_IN_SECONDS = 2;
const LOOK_INTERVAL = 250 * US;
const FIRST_TRANSFER_COMMAND = 0x80;
const FORCE_INTERRUPT = 0xd0;
const COMMAND_MASK = 0xf0;

/** A command that reads or writes, as it was last seen. */
export interface Transfer {
  readonly command: number;
  readonly status: number;
  readonly sector: number;
  readonly cylinder: number;
  readonly side: number;
}

export interface Observation {
  readonly transfer: Transfer | null;
  /** Whether the wait flip-flop ever held the processor. */
  readonly waited: boolean;
  /** Null if the program came to a proper end. */
  readonly unfinished: Text | null;
}

/** Sets the computer up, with a new diskette in drive A. */
export function prepare(bench: Bench): Diskette {
  new ScriptRunner(bench).run(parseScript(COMPUTER_WITH_DISKETTE));
  return bench.rack.drives.A.diskette!;
}

/** A source of bytes that depend on nothing but the seed. */
export function randomBytes(seed: number): (length: number) => Uint8Array {
  // Neighbouring seeds must not begin alike, and 0 would stay 0.
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (length) => Uint8Array.from({ length }, () => (state = nextSeed(state)) >>> 24);
}

export function store(bench: Bench, address: number, bytes: Iterable<number>): void {
  bench.perform({ kind: 'poke', address, bytes: [...bytes] });
}

export function verdictOf(miss: Text | null, value: Text = MISSES.passed): Verdict {
  return miss ? { right: false, value: MISSES.failed, miss } : { right: true, value };
}

/** `judge` is asked only if the program could be started. */
export function runProgram(
  bench: Bench,
  source: string,
  judge: (observation: Observation) => Verdict,
): Verdict {
  const { assembly, complaints } = check(source);
  if (!assembly) return verdictOf(MISSES.doesNotAssemble(complaints[0]));
  try {
    const bytes = new TextEncoder().encode(source);
    bench.perform({ kind: 'debugger-launch', name: 'program.asm', bytes, held: true });
  } catch (error) {
    if (error instanceof BenchError) return verdictOf(MISSES.doesNotLoad(error.remark));
    throw error;
  }
  return judge(observe(bench, assembly));
}

function observe(bench: Bench, assembly: Assembly): Observation {
  const { cpu, controller, drives } = bench.rack;
  const deadline = bench.now + LIMIT_IN_SECONDS * SECOND;
  let transfer: Transfer | null = null;
  let waited = false;
  cpu.proceed('run');
  // An interrupt may be about to end a halt, so only the second look at one counts.
  for (let restingLooks = 0; restingLooks < 2;) {
    if (bench.now >= deadline) return { transfer, waited, unfinished: whereStuck(bench, assembly) };
    bench.run(LOOK_INTERVAL);
    const { command, sector } = controller.state;
    if (command >= FIRST_TRANSFER_COMMAND && (command & COMMAND_MASK) !== FORCE_INTERRUPT) {
      const { cylinder, side } = drives.A;
      transfer = { command, status: controller.status, sector, cylinder, side };
    }
    waited ||= cpu.state.waiting;
    const resting = cpu.state.halted && !(cpu.state.interruptsEnabled && isBusy(bench));
    restingLooks = resting ? restingLooks + 1 : 0;
  }
  return { transfer, waited, unfinished: isBusy(bench) ? MISSES.endsEarly : null };
}

function isBusy({ rack }: Bench): boolean {
  return (rack.controller.status & STATUS.busy) !== 0;
}

function whereStuck({ rack }: Bench, { listing }: Assembly): Text {
  const { status, standstill } = describeProcessor(rack)!;
  const address = standstill?.address ?? rack.cpu.state.instructionAddress;
  const line = listing.find((line) => line.address === address && line.bytes.length > 0)?.line;
  if (line === undefined) return MISSES.neverEnds(LIMIT_IN_SECONDS, MISSES.strayed(address));
  const where = status === 'waiting' ? MISSES.waitsAt(line) : MISSES.isAt(line);
  return MISSES.neverEnds(LIMIT_IN_SECONDS, where);
}
