// The words in which instructions are written: kinds of machine cycle, and where they point.
import type { CpuState } from './state';

// The first three use memory, the first six a strobe.
export const OPCODE_FETCH = 0;
export const MEMORY_READ = 1;
export const MEMORY_WRITE = 2;
export const IO_READ = 3;
export const IO_WRITE = 4;
export const INTERRUPT_ACKNOWLEDGE = 5;
export const BUS_IDLE = 6;
/** Takes the place of the fetch when TRAP or RST n.5 is accepted. */
export const RESTART_ACKNOWLEDGE = 7;
export const HALT = 8;
export type CycleKind = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

export const readsMemory = (kind: number): boolean => kind <= MEMORY_READ;
export const hasStrobe = (kind: number): boolean => kind < BUS_IDLE;
export const isWrite = (kind: number): boolean => kind === MEMORY_WRITE || kind === IO_WRITE;
/** Whether something other than memory takes part, so that the cycle is always shown. */
export const isForDevice = (kind: number): boolean => kind >= IO_READ && kind < BUS_IDLE;

// An address comes from a register pair (0 to 4, see registers.ts) or from one of these.
/** PC, which then counts up. */
export const PROGRAM = 5;
/** SP, which first counts down. */
export const PUSH = 6;
/** SP, which then counts up. */
export const POP = 7;
/** Z, on both halves of the address bus. */
export const PORT = 8;
/** The address of the cycle before. */
export const SAME = 9;
/** One above the address of the cycle before. */
export const NEXT = 10;

export type Effect = (cpu: CpuState) => void;
export type Source = (cpu: CpuState) => number;

export interface MachineCycle {
  readonly kind: CycleKind;
  /** Its length in T-states, without wait states. */
  readonly states: number;
  readonly pointer: number;
  /** The byte that a write puts on the bus. */
  readonly source: Source | null;
  /** What happens as the cycle ends. A read has left its byte in `cpu.data`. */
  readonly effect: Effect | null;
}

/** Its first cycle is the opcode fetch. */
export type Instruction = readonly MachineCycle[];

const BUS_STATES = 3;
const PAST_LAST_STEP = 0xff;

/** The one place that makes cycles, so that all have the same shape for the JavaScript engine. */
export function cycle(
  kind: CycleKind,
  states: number,
  pointer: number,
  source: Source | null = null,
  effect: Effect | null = null,
): MachineCycle {
  return { kind, states, pointer, source, effect };
}

export function fetch(states: 4 | 6, effect?: Effect): MachineCycle {
  return cycle(OPCODE_FETCH, states, PROGRAM, null, effect);
}

export function read(pointer: number, effect: Effect): MachineCycle {
  return cycle(pointer === PORT ? IO_READ : MEMORY_READ, BUS_STATES, pointer, null, effect);
}

export function write(pointer: number, source: Source, effect?: Effect): MachineCycle {
  return cycle(pointer === PORT ? IO_WRITE : MEMORY_WRITE, BUS_STATES, pointer, source, effect);
}

export function idle(effect?: Effect): MachineCycle {
  return cycle(BUS_IDLE, BUS_STATES, SAME, null, effect);
}

/** For an effect: the instruction ends with this cycle. */
export function skipRemainingCycles(cpu: CpuState): void {
  cpu.step = PAST_LAST_STEP;
}

/** Moves PC past a byte of the instruction, unless the bytes come from an interrupting device. */
export function advancePc(cpu: CpuState): void {
  if (!cpu.acknowledging) cpu.pc = (cpu.pc + 1) & 0xffff;
}
