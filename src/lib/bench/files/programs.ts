// Programs and ROM dumps: assembly source, Intel HEX or plain bytes.
import { assemble, AssemblyError } from '$lib/asm';
import { BenchError } from '../bench-error';
import { readIntelHex } from './intel-hex';
import { decodeText } from './text';

export const PROGRAM_FILE_LIMIT = 1024 * 1024;
const ADDRESS_SPACE = 0x10000;

export interface Block {
  readonly address: number;
  readonly bytes: Uint8Array;
}

function assembleBlocks(name: string, source: string): Block[] {
  try {
    return [...assemble(source, { fileName: name }).segments];
  } catch (error) {
    throw error instanceof AssemblyError ? new BenchError(error.message) : error;
  }
}

/** Null for plain bytes, which carry no addresses. */
function readAddressed(name: string, bytes: Uint8Array): Block[] | null {
  if (/\.(asm|a85)$/i.test(name)) return assembleBlocks(name, decodeText(bytes));
  const text = decodeText(bytes);
  const isHex = /\.(hex|ihx)$/i.test(name) || /^\s*:[0-9a-f]{10}/i.test(text);
  return isHex ? readIntelHex(name, text) : null;
}

/** `address` moves the program there. Without it, plain bytes go to `fallback`. */
export function readProgram(
  name: string,
  bytes: Uint8Array,
  address: number | null,
  fallback: number | null = null,
): Block[] {
  if (bytes.length > PROGRAM_FILE_LIMIT) throw new BenchError(`${name} is larger than 1 MB`);
  const addressed = readAddressed(name, bytes);
  if (!addressed && (address ?? fallback) === null) {
    throw new BenchError(`${name} is a binary file, so it needs an address`);
  }
  const blocks = (addressed ?? [{ address: fallback ?? 0, bytes }]).filter(
    (block) => block.bytes.length > 0,
  );
  if (blocks.length === 0) throw new BenchError(`${name} is empty`);

  const lowest = blocks.reduce((least, block) => Math.min(least, block.address), Infinity);
  const shift = address === null ? 0 : address - lowest;
  const moved = blocks.map((block) => ({ address: block.address + shift, bytes: block.bytes }));
  if (moved.some((block) => block.address + block.bytes.length > ADDRESS_SPACE)) {
    throw new BenchError(`${name} reaches beyond FFFF`);
  }
  return moved;
}
