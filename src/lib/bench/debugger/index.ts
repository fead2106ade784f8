// The processor as the debugger shows it.
import { type CpuState, IN_RESET, UNPOWERED } from '$lib/chips/i8085/state';
import type { Rack } from '../rack';

/** `waiting`: READY is low. `halted`: in a HLT. `stopped`: held by the debugger. */
export type ProcessorStatus = 'running' | 'waiting' | 'halted' | 'stopped' | 'reset';

export type Registers = Readonly<
  Pick<CpuState, 'a' | 'flags' | 'b' | 'c' | 'd' | 'e' | 'h' | 'l' | 'sp' | 'interruptsEnabled'>
>;

export interface Standstill extends Registers {
  /** The instruction that comes next, or in which it waits or has halted. */
  readonly address: number;
  /** T-states since the debugger last let it go, with wait states. Null while it waits. */
  readonly states: number | null;
}

export interface ProcessorSituation {
  readonly status: ProcessorStatus;
  /** Null while it runs, so that this part of the situation stays the same from frame to frame. */
  readonly standstill: Standstill | null;
  readonly breakpoints: readonly number[];
}

const ADDRESS_MASK = 0xffff;
/** What the data bus reads when nothing drives it. */
const UNANSWERED = 0xff;

function statusOf(cpu: CpuState): ProcessorStatus {
  if (cpu.mode === IN_RESET) return 'reset';
  if (cpu.stopped) return 'stopped';
  if (cpu.halted) return 'halted';
  return cpu.waiting ? 'waiting' : 'running';
}

function standstillOf({ state, period }: Rack['cpu']): Standstill {
  const { a, flags, b, c, d, e, h, l, sp, interruptsEnabled } = state;
  const address = (state.instructionAddress - Number(state.halted)) & ADDRESS_MASK;
  const states = state.waiting ? null : Math.round((state.pausedAt - state.releasedAt) / period);
  return { a, flags, b, c, d, e, h, l, sp, interruptsEnabled, address, states };
}

export function describeProcessor({ cpu }: Rack): ProcessorSituation | null {
  if (cpu.state.mode === UNPOWERED) return null;
  const status = statusOf(cpu.state);
  const standstill = status === 'running' || status === 'reset' ? null : standstillOf(cpu);
  return { status, standstill, breakpoints: cpu.state.breakpoints };
}

/** Reads past the bus, so that nothing notices. It wraps round at FFFF. */
export function peek({ memory }: Rack, address: number, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, offset) => {
    const bytes = memory.map((bank) => bank.read((address + offset) & ADDRESS_MASK));
    return bytes.find((byte) => byte !== undefined) ?? UNANSWERED;
  });
}
