// Steps through the machine cycles of one instruction after another. It knows neither pins nor
// time: it leaves each cycle's kind, address, data and length in the state for the bus to carry out.
import { INSTRUCTIONS, RESTART } from './instructions';
import { acceptInterrupt, INTR, resetInterrupts, VECTORS } from './interrupts';
import {
  advancePc,
  INTERRUPT_ACKNOWLEDGE,
  NEXT,
  POP,
  PORT,
  PROGRAM,
  PUSH,
  SAME,
} from './machine-cycle';
import { getPair, setPair, WZ } from './registers';
import type { CpuState } from './state';

/** Every instruction begins like this one, until its opcode has been read. */
const NOP = 0x00;

export function reset(cpu: CpuState): void {
  cpu.pc = 0;
  cpu.sod = 0;
  cpu.halted = false;
  resetInterrupts(cpu);
  beginInstruction(cpu, NOP, false);
}

/** Sets up the next machine cycle. */
export function prepareCycle(cpu: CpuState): void {
  const { kind, states, pointer, source } = INSTRUCTIONS[cpu.opcode][cpu.step];
  cpu.kind = cpu.acknowledging && pointer === PROGRAM ? INTERRUPT_ACKNOWLEDGE : kind;
  cpu.states = states;
  cpu.address = takeAddress(cpu, pointer);
  if (source !== null) cpu.data = source(cpu);
}

/** Takes the byte of a read cycle. An opcode decides how long its own fetch lasts. */
export function receive(cpu: CpuState, byte: number): void {
  cpu.data = byte;
  if (cpu.step !== 0) return;
  cpu.opcode = byte;
  cpu.states = INSTRUCTIONS[byte][0].states;
}

export function completeCycle(cpu: CpuState): void {
  const cycles = INSTRUCTIONS[cpu.opcode];
  const { effect } = cycles[cpu.step];
  if (effect !== null) effect(cpu);
  if (++cpu.step >= cycles.length) chooseInstruction(cpu);
}

/** Goes on with an interrupt if one is due, which also ends a halt, or else with the program. */
export function chooseInstruction(cpu: CpuState): void {
  const request = cpu.sampledRequests === 0 ? 0 : acceptInterrupt(cpu);
  if (request !== 0) cpu.halted = false;
  if (request === 0 || request === INTR) {
    beginInstruction(cpu, NOP, request === INTR);
  } else {
    setPair(cpu, WZ, VECTORS[request]);
    cpu.address = cpu.pc;
    beginInstruction(cpu, RESTART, false);
  }
}

function beginInstruction(cpu: CpuState, opcode: number, acknowledging: boolean): void {
  cpu.instructionAddress = cpu.pc;
  cpu.opcode = opcode;
  cpu.step = 0;
  cpu.acknowledging = acknowledging;
}

export function takeAddress(cpu: CpuState, pointer: number): number {
  const { pc, sp } = cpu;
  switch (pointer) {
    case PROGRAM:
      advancePc(cpu);
      return pc;
    case PUSH:
      cpu.sp = (sp - 1) & 0xffff;
      return cpu.sp;
    case POP:
      cpu.sp = (sp + 1) & 0xffff;
      return sp;
    case PORT:
      return (cpu.z << 8) | cpu.z;
    case SAME:
      return cpu.address;
    case NEXT:
      return (cpu.address + 1) & 0xffff;
    default:
      return getPair(cpu, pointer);
  }
}
