// A shortcut for buses: nets that are always driven together change as one word, not one by one.
// Meanwhile the nets themselves stand still, so none may have an instrument, a rail or a pull-down.
import type { Input } from './input';
import type { Net } from './net';
import type { Output } from './output';

const NARROWEST = 8;
const WIDEST = 16;
const BYTE_VALUES = 0x100;

const tables = new Map<string, Int32Array>();

/** Moves each bit of a word to its place in another: one half of the table for each byte. */
function shuffleTable(places: readonly number[]): Int32Array {
  const key = places.join();
  const table =
    tables.get(key) ??
    Int32Array.from({ length: 2 * BYTE_VALUES }, (_, entry) => {
      const word = entry < BYTE_VALUES ? entry : (entry - BYTE_VALUES) * BYTE_VALUES;
      return places.reduce((sum, place, bit) => ((word >> bit) & 1 ? sum | place : sum), 0);
    });
  tables.set(key, table);
  return table;
}

function shuffle(table: Int32Array, word: number): number {
  return table[word & 0xff] | table[BYTE_VALUES + ((word >> 8) & 0xff)];
}

/** An output's place on a bundle. */
export class Strand {
  /** The bundle's nets that it pulls low. */
  low = 0;
  /** Its value as the nets know it. */
  counted: number;
  private readonly table: Int32Array;

  constructor(
    private readonly bundle: Bundle,
    readonly output: Output,
  ) {
    this.table = shuffleTable(output.nets.map((net) => 1 << bundle.nets.indexOf(net)));
    this.counted = output.value;
    this.low = shuffle(this.table, ~output.value);
  }

  /** A released output is all ones, so it pulls nothing low. */
  carry(value: number): void {
    const low = shuffle(this.table, ~value);
    if (low === this.low) return;
    this.low = low;
    this.bundle.resolve();
  }
}

export class Bundle {
  private readonly strands: readonly Strand[];
  private readonly inputs: readonly Input[];
  private readonly inputTables: readonly Int32Array[];
  private low: number;

  constructor(
    readonly nets: readonly Net[],
    outputs: readonly Output[],
  ) {
    this.strands = outputs.map((output) => (output.strand = new Strand(this, output)));
    this.inputs = [...new Set(nets.flatMap((net) => net.inputs))];
    const bitsOf = (input: Input, net: Net): number =>
      input.nets.reduce((bits, own, bit) => (own === net ? bits | (1 << bit) : bits), 0);
    this.inputTables = this.inputs.map((input) =>
      shuffleTable(nets.map((net) => bitsOf(input, net))),
    );
    this.low = this.strands.reduce((low, strand) => low | strand.low, 0);
  }

  /** An input reads L where any output pulls low, and H everywhere else. */
  resolve(): void {
    const { strands, inputs, inputTables } = this;
    let low = 0;
    for (let index = 0; index < strands.length; index++) low |= strands[index].low;
    const changed = low ^ this.low;
    this.low = low;
    for (let index = 0; index < inputs.length; index++) {
      const bits = shuffle(inputTables[index], changed);
      if (bits !== 0) inputs[index].flip(bits);
    }
  }

  /** Brings the nets up to date, without telling anyone. */
  updateNets(): void {
    for (const strand of this.strands) {
      const { output, counted } = strand;
      output.nets.forEach((net, bit) => {
        net.drives += output.driveOf(output.value, bit) - output.driveOf(counted, bit);
      });
      strand.counted = output.value;
    }
    for (const net of this.nets) net.initialise();
  }

  untie(): void {
    this.updateNets();
    for (const { output } of this.strands) output.strand = null;
  }
}

/** `outputs` are those of all parts that have power. */
export function tieBundles(outputs: readonly Output[]): Bundle[] {
  // A resistor's single pin changes only with the wiring, when no bundle is tied.
  const drivers = outputs.filter(({ stage, nets }) => stage !== 'resistor' || nets.length > 1);
  const bundles: Bundle[] = [];
  for (const { nets, strand } of drivers) {
    if (strand || nets.length < NARROWEST || nets.length > WIDEST) continue;
    if (!nets.every((net) => net.isPlain)) continue;
    const fellows = drivers.filter((other) => other.nets.some((net) => nets.includes(net)));
    const isAlike = (other: Output): boolean =>
      other.stage !== 'resistor' &&
      other.nets.length === nets.length &&
      new Set([...other.nets, ...nets]).size === nets.length &&
      new Set(other.nets).size === nets.length;
    if (fellows.every(isAlike)) bundles.push(new Bundle(nets, fellows));
  }
  return bundles;
}
