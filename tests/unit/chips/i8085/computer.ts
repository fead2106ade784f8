import { assemble } from '$lib/asm';
import { i8085, POWER_ON_RESET } from '$lib/chips/i8085';
import { memoryBank } from '$lib/chips/memory-bank';
import { pinNames } from '$lib/sim/chip';
import { saveCircuit } from '$lib/sim/snapshot';
import { Rig } from '../../support/rig';

export const T = 500;
export const ADDRESS = pinNames('CPU.A', 0, 15);
export const DATA = pinNames('CPU.D', 0, 7);
const MEMORY_PINS = [...pinNames('A', 0, 15), ...pinNames('D', 0, 7), '/MEMR', '/MEMW'];
// prettier-ignore
const AT_REST = {
  READY: 1, HOLD: 0, '/RESIN': 1, TRAP: 0, 'RST7.5': 0, 'RST6.5': 0, 'RST5.5': 0, INTR: 0, SID: 0,
};

/** Statements may be separated by `|`, to keep a short program on one line. */
const assembleLines = (source) => assemble(` ${source.replaceAll('|', '\n')}`).bytes;

/** An 8085 with RAM cards and a source on each input. Time 0 is the start of its first fetch. */
export class Computer extends Rig {
  origin = 0;

  /** options: { bases?, period?, shortcuts?, parts?, joins? } */
  static running(program, { bases = [0x0000], period = T, parts = {}, joins = [], ...rest } = {}) {
    const banks = Object.fromEntries(bases.map((base, index) => [`M${index}`, memoryBank(base)]));
    const bus = MEMORY_PINS.map((pin) =>
      ['CPU', ...Object.keys(banks)].map((id) => `${id}.${pin}`),
    );
    const computer = new Computer({
      parts: { CPU: i8085(period), ...banks, ...parts },
      driven: [...Object.keys(AT_REST).map((pin) => `CPU.${pin}`), ...DATA],
      joins: [...bus, ...joins],
      ...rest,
    });
    for (const bank of computer.banks) bank.fitRam();
    computer.chips.CPU.setMemoryMap(computer.banks);
    computer.poke(0, typeof program === 'string' ? assembleLines(program) : program);
    computer.origin = Math.ceil(POWER_ON_RESET / period) * period;
    return computer.drive(AT_REST).until(-1);
  }

  get cpu() {
    return this.chips.CPU.state;
  }

  get banks() {
    return Object.entries(this.chips).flatMap(([id, chip]) => (/^M\d/.test(id) ? [chip] : []));
  }

  get now() {
    return this.circuit.now - this.origin;
  }

  copy() {
    const copy = new Computer(this.options, saveCircuit(this.circuit));
    copy.origin = this.origin;
    copy.chips.CPU.setMemoryMap(copy.banks);
    return copy;
  }

  until(time) {
    return this.run(time - this.now);
  }

  /** Sets input pins of the processor, without letting time pass. */
  drive(levels) {
    const points = Object.entries(levels).map(([pin, level]) => [`CPU.${pin}`, level]);
    return this.set(Object.fromEntries(points), 0);
  }

  poke(address, bytes) {
    bytes.forEach((byte, index) => {
      for (const bank of this.banks) bank.write((address + index) & 0xffff, byte);
    });
    return this;
  }

  peek(address) {
    return this.banks.map((bank) => bank.read(address)).find((byte) => byte !== undefined);
  }

  /** The return address on top of the stack. */
  get stackTop() {
    return this.peek(this.cpu.sp) | (this.peek(this.cpu.sp + 1) << 8);
  }

  /** Returns a list that fills with [time, level] as a pin of the processor changes. */
  edges(pin) {
    const edges = [];
    let level = this.circuit.net(`CPU.${pin}`).level;
    this.circuit.observe(`CPU.${pin}`, {
      onChange: (net) => {
        if (net.level !== level) edges.push([this.now, this.level(`CPU.${pin}`)]);
        level = net.level;
      },
    });
    return edges;
  }
}
