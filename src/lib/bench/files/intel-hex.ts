import { BenchError } from '../bench-error';
import type { Block } from './programs';

const DATA = 0x00;
const END_OF_FILE = 0x01;
const START_ADDRESSES = [0x03, 0x05];
const UPPER_ADDRESSES = [0x02, 0x04];
/** Length, address, type and checksum. */
const OVERHEAD = 5;

export function readIntelHex(name: string, text: string): Block[] {
  const blocks: Block[] = [];
  for (const [index, rawLine] of text.split('\n').entries()) {
    const line = rawLine.trim();
    if (line === '') continue;
    const refuse = (cause: string): never => {
      throw new BenchError(`${name}, line ${index + 1}: ${cause}`);
    };
    if (!/^:([0-9a-f]{2})+$/i.test(line)) refuse('this is not an Intel HEX record');
    const record = Uint8Array.from(line.match(/[0-9a-f]{2}/gi)!, (pair) => parseInt(pair, 16));
    const [length, high, low, type] = record;
    if (record.length !== length + OVERHEAD) refuse('the record is not as long as it says');
    if (record.reduce((sum, byte) => sum + byte) % 256 !== 0) refuse('the checksum is wrong');

    const bytes = record.subarray(4, -1);
    if (type === END_OF_FILE || (type === DATA && length === 0)) return blocks;
    if (type === DATA) blocks.push({ address: (high << 8) | low, bytes });
    else if (UPPER_ADDRESSES.includes(type)) {
      if (bytes.some((byte) => byte !== 0)) refuse('the address lies beyond 64 KB');
    } else if (!START_ADDRESSES.includes(type)) refuse(`record type ${type} is unknown`);
  }
  throw new BenchError(`${name} has no end record; it may have been cut short`);
}
