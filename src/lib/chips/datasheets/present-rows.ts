// Which row of a function table a chip is in.
import { type Column, type FunctionTable, pinsOf, type Row } from './function-table';

/** What a chip makes of the level on a pin. */
export type Seen = 'H' | 'L' | 'pulses';

const isEdge = (entry: string): boolean => entry === '↑' || entry === '↓';

function numberOf(bits: readonly Seen[]): number {
  return bits.reduce((sum, bit, place) => sum + (bit === 'H' ? 2 ** place : 0), 0);
}

function relationOf(bits: readonly Seen[]): string {
  const width = bits.length / 2;
  const [a, b] = [numberOf(bits.slice(0, width)), numberOf(bits.slice(width))];
  if (a === b) return '=';
  return a < b ? '<' : '>';
}

function fits(entry: string, seen: readonly Seen[]): boolean {
  if (entry === 'X' || entry === '–' || seen.includes('pulses')) return true;
  return entry === (seen.length > 1 ? relationOf(seen) : seen[0]);
}

/** The row that a unit is in or, while its inputs pulse, all that it may be passing through. */
export function presentRows(table: FunctionTable, unit: number, see: (pin: string) => Seen): Row[] {
  const seenAt = (column: Column): Seen[] => pinsOf(column, unit).map(see);
  const [inputs, outputs] = [table.inputs.map(seenAt), table.outputs.map(seenAt)];
  // What an edge took over may have gone from the input since, but it still shows at the output.
  const showsAtOutputs = (row: Row): boolean =>
    row.outputs.every((entry, at) => !['H', 'L'].includes(entry) || fits(entry, outputs[at]));
  return table.rows
    .filter((row) => row.inputs.every((entry, at) => fits(entry, inputs[at])))
    .filter((row) => !row.inputs.some(isEdge) || showsAtOutputs(row));
}
