// Runs quiet machine cycles back to back, for as long as nothing else in the circuit is due. No
// input can change meanwhile, so a loop that comes back to the same state is skipped altogether.
import { INSTRUCTIONS } from './instructions';
import { isForDevice, MEMORY_WRITE, readsMemory } from './machine-cycle';
import type { PageTable } from './page-table';
import { completeCycle, prepareCycle, receive } from './sequencer';
import type { CpuState } from './state';

/** In T-states. */
export const LONGEST_CYCLE = 6;
/** A sprint looks out for a loop from here on, and remembers a new state at each doubling. */
const FIRST_LANDMARK = 128;
const NOWHERE = -1;

/** All that decides what the processor does next, at the start of an instruction. */
function pack(cpu: CpuState, words: Int32Array): void {
  const enabling = Number(cpu.interruptsEnabled) | (Number(cpu.enabledBeforeTrap ?? 2) << 1);
  words[0] = (cpu.a << 24) | (cpu.flags << 16) | (cpu.b << 8) | cpu.c;
  words[1] = (cpu.d << 24) | (cpu.e << 16) | (cpu.h << 8) | cpu.l;
  words[2] = (cpu.sp << 16) | (cpu.w << 8) | cpu.z;
  words[3] = (cpu.opcode << 16) | (cpu.requests << 8) | (cpu.masks << 4) | enabling;
}

export class Sprint {
  private readonly landmark = new Int32Array(4);
  private readonly present = new Int32Array(4);

  constructor(
    private readonly cpu: CpuState,
    private readonly memory: PageTable,
  ) {}

  /**
   * Starts and ends between two cycles, and returns how many of the T-states it has used. It stops
   * short of a cycle for a device, and after one that halts or changes SOD.
   */
  run(states: number): number {
    const { cpu, memory } = this;
    const { sod } = cpu;
    let used = 0;
    let landmarkPc = NOWHERE;
    let landmarkAt = 0;
    let nextLandmark = FIRST_LANDMARK;

    while (used + LONGEST_CYCLE <= states && !cpu.acknowledging) {
      if (cpu.step !== 0) {
        if (isForDevice(INSTRUCTIONS[cpu.opcode][cpu.step].kind)) break;
      } else if (cpu.pc === landmarkPc && this.isAtLandmark()) {
        const lap = used - landmarkAt;
        used += Math.floor((states - LONGEST_CYCLE - used) / lap) * lap;
        landmarkPc = NOWHERE;
      } else if (used >= nextLandmark) {
        pack(cpu, this.landmark);
        landmarkPc = cpu.pc;
        landmarkAt = used;
        nextLandmark = 2 * used;
      }

      cpu.sampledRequests = cpu.requests;
      prepareCycle(cpu);
      if (readsMemory(cpu.kind)) receive(cpu, memory.read(cpu.address));
      else if (cpu.kind === MEMORY_WRITE && memory.write(cpu.address, cpu.data))
        landmarkPc = NOWHERE;
      used += cpu.states;
      completeCycle(cpu);
      if (cpu.halted || cpu.sod !== sod) break;
    }
    return used;
  }

  private isAtLandmark(): boolean {
    const { landmark, present } = this;
    pack(this.cpu, present);
    for (let word = 0; word < present.length; word++)
      if (present[word] !== landmark[word]) return false;
    return true;
  }
}
