// A synchronous 4-bit counter, and a decoder for its low three bits with active-low outputs:
// 4 flip-flops, 26 NAND gates and 10 inverters. Each cell is named after the net that it drives.

export const CLOCK = 'clock';
export const CELLS = [];

function cell(kind, inputs, name = `net${CELLS.length}`) {
  CELLS.push({ kind, inputs, name });
  return name;
}

const not = (a) => cell('not', [a]);
const nand = (a, b) => cell('nand', [a, b]);
const and = (a, b) => not(nand(a, b));

function xor(a, b) {
  const notBoth = nand(a, b);
  return nand(nand(a, notBoth), nand(b, notBoth));
}

export const COUNT = ['q0', 'q1', 'q2', 'q3'];
const [q0, q1, q2, q3] = COUNT;
const carry = and(q0, q1);
[not(q0), xor(q1, q0), xor(q2, carry), xor(q3, and(carry, q2))].forEach((next, bit) =>
  cell('flipFlop', [next, CLOCK], COUNT[bit]),
);

const [a, b, c] = [q0, q1, q2].map((bit) => [not(bit), bit]);
const lowBits = b.flatMap((high) => a.map((low) => and(low, high)));
export const DECODED = c.flatMap((high) => lowBits.map((low) => nand(low, high)));
