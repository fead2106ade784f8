// The "advanced compression" of TeleDisk 1: LZW with 12-bit codes, in blocks that each start afresh.
import { ByteReader } from '../bytes';
import { damaged } from '../image-error';
import { Output } from './output';

const NAME = 'TD0';
const LITERALS = 256;
const CODES = 4096;
const NIBBLES_PER_CODE = 3;

export function unpackLzw(packed: Uint8Array): Uint8Array {
  const reader = new ByteReader(packed, NAME);
  const output = new Output();
  // What follows the last block may be padding, so it is the tracks that tell if any is missing.
  while (reader.remaining >= 2) {
    const nibbles = reader.word();
    const block = reader.take(Math.min(Math.ceil(nibbles / 2), reader.remaining));
    if (nibbles === 0 || nibbles % NIBBLES_PER_CODE !== 0) break;
    unpackBlock(block, output);
  }
  return output.bytes;
}

/** Code 256 + n stands for what the block's nth code gave, and the byte after that. */
function unpackBlock(block: Uint8Array, output: Output): void {
  const starts: number[] = [];
  for (let nibble = 0; nibble + NIBBLES_PER_CODE <= 2 * block.length; nibble += NIBBLES_PER_CODE) {
    const pair = block[nibble >> 1] | (block[(nibble >> 1) + 1] << 8);
    const code = (nibble % 2 ? pair >> 4 : pair) % CODES;
    const entry = code - LITERALS;
    starts.push(output.length);
    if (entry < 0) output.push(code);
    else if (entry + 1 < starts.length) {
      output.repeat(starts[entry], starts[entry + 1] - starts[entry] + 1);
    } else {
      throw damaged(NAME, { de: 'Es lässt sich nicht entpacken', en: 'it cannot be unpacked' });
    }
  }
}
