// The "advanced compression" of TeleDisk 2: bytes and references to the last 4 KB, Huffman coded.
import { AdaptiveHuffman } from './adaptive-huffman';
import { Output } from './output';

const LITERALS = 256;
const SHORTEST_MATCH = 3;
const LONGEST_MATCH = 60;
/** The window starts full of these. */
const SPACE = 0x20;

/** A distance's upper six bits have a fixed prefix code, with this many codes of 1 to 8 bits. */
const DISTANCE_CODES = [0, 0, 1, 3, 8, 12, 24, 16];
const PLAIN_DISTANCE_BITS = 6;

/** The stream has no end mark, so its last bits may give a few bytes too many. */
export function unpackLzhuf(packed: Uint8Array): Uint8Array {
  let position = 0;
  const nextBit = (): number => ((packed[position >> 3] ?? 0) >> (7 - (position++ & 7))) & 1;
  const tree = new AdaptiveHuffman(LITERALS + LONGEST_MATCH - SHORTEST_MATCH + 1);
  const output = new Output();
  while (position < 8 * packed.length) {
    const symbol = tree.decode(nextBit);
    if (symbol < LITERALS) output.push(symbol);
    else {
      const length = symbol - LITERALS + SHORTEST_MATCH;
      output.repeat(output.length - readDistance(nextBit), length, SPACE);
    }
  }
  return output.bytes;
}

function readDistance(nextBit: () => number): number {
  let distance = 0;
  let code = 0;
  for (const count of DISTANCE_CODES) {
    code = 2 * code + nextBit();
    distance += Math.min(code, count);
    if (code < count) break;
    code -= count;
  }
  for (let bit = 0; bit < PLAIN_DISTANCE_BITS; bit++) distance = 2 * distance + nextBit();
  return distance + 1;
}
