// What an in-circuit emulator adds: it holds the processor between two instructions, off the bus,
// while the clock and the rest of the machine go on. Unused, it costs the test of one flag.
import { RESTART } from './instructions';
import type { CpuState } from './state';

export function setStops(cpu: CpuState, breakpoints: readonly number[], stopping: boolean): void {
  cpu.breakpoints = breakpoints;
  cpu.stopping = stopping;
  cpu.watched = stopping || breakpoints.length > 0;
}

/** After a machine cycle. The call of an interrupt counts as part of the instruction before it. */
export function stopIfDue(cpu: CpuState): void {
  if (cpu.step !== 0 || cpu.halted || cpu.acknowledging || cpu.opcode === RESTART) return;
  if (!cpu.stopping && !cpu.breakpoints.includes(cpu.pc)) return;
  cpu.stopped = true;
  setStops(cpu, cpu.breakpoints, false);
}
