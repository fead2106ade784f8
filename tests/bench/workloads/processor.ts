// Millions of T-states a second on the same bytes, each processor by its own count of them.
import assert from 'node:assert/strict';
import { assemble } from '$lib/asm';
import { memoryReader } from '$lib/bench/contents';
import { MS } from '$lib/sim/time';
import { play } from '../../unit/support/script';
import { importFrom, secondsFor } from '../support/sampling';

const ORIGIN = 0xe000;
const SUM = 0xe300;
const LAPS = 10_000;

// Each lap changes every byte that it copies, and the lap counter never repeats, so there is no
// idle loop to skip. The opcodes are those that the 8080, the 8085 and the Z80 share.
const source = (laps) => `
        ORG     ${ORIGIN}
source  EQU     0E100H
copy    EQU     0E200H
sum     EQU     ${SUM}
left    EQU     sum + 2
        LXI     SP,0E400H
        LXI     H,source
fill:   MOV     M,L
        INR     L
        JNZ     fill
        LXI     H,0
        SHLD    sum
        LXI     H,${laps}
lap:    SHLD    left
        LXI     H,source
        LXI     D,copy
move:   MOV     A,M
        STAX    D
        ADD     L
        ORI     1
        ADD     M
        MOV     M,A
        INX     D
        INR     L
        JNZ     move
        LHLD    sum
        LXI     D,copy
        MVI     B,0
total:  CALL    add_byte
        INR     E
        JNZ     total
        SHLD    sum
        LHLD    left
        DCX     H
        MOV     A,H
        ORA     L
        JNZ     lap
        HLT
add_byte:
        LDAX    D
        MOV     C,A
        DAD     B
        RET`;

function expectedSum(laps) {
  const bytes = Uint8Array.from({ length: 256 }, (_, at) => at);
  let sum = 0;
  for (let lap = 0; lap < laps; lap++) {
    for (const [at, byte] of bytes.entries()) {
      sum += byte;
      bytes[at] += (byte + at) | 1;
    }
  }
  return sum % 0x10000;
}

/** `run` goes from the origin to the HLT and returns the T-states. The first run warms up. */
async function measure({ load, run, read }) {
  let megahertz;
  for (const laps of [LAPS / 10, LAPS]) {
    load(assemble(source(laps)).bytes);
    let states;
    const seconds = await secondsFor(() => (states = run()));
    assert.equal(read(SUM) + 256 * read(SUM + 1), expectedSum(laps));
    megahertz = states / seconds / 1e6;
  }
  return megahertz;
}

export function ours() {
  const bench = play('setup computer\npower on\nwait 100ms');
  const { cpu } = bench.rack;
  return measure({
    load: (bytes) => bench.perform({ kind: 'poke', address: ORIGIN, bytes: [...bytes] }),
    run() {
      cpu.stopAt(ORIGIN);
      cpu.proceed('run');
      while (!cpu.state.halted) bench.run(100 * MS);
      return (cpu.state.pausedAt - cpu.state.releasedAt) / cpu.period;
    },
    read: memoryReader(bench.rack),
  });
}

export async function peer(folder) {
  const { Z80 } = await importFrom(folder, 'dist/index.js');
  const memory = new Uint8Array(0x10000);
  const hal = {
    tStateCount: 0,
    readMemory: (address) => memory[address],
    writeMemory: (address, byte) => void (memory[address] = byte),
    contendMemory() {},
  };
  const z80 = new Z80(hal);
  return measure({
    load: (bytes) => memory.set(bytes, ORIGIN),
    run() {
      Object.assign(z80.regs, { pc: ORIGIN, halted: 0 });
      hal.tStateCount = 0;
      while (!z80.regs.halted) z80.step();
      return hal.tStateCount;
    },
    read: hal.readMemory,
  });
}
