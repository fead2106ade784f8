import { fail, type Position } from './diagnostics';
import { intelHex } from './numbers';

/** Bytes at consecutive addresses. */
export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export const ADDRESS_SPACE = 0x10000;

/** What an erased EPROM holds. */
const ERASED = 0xff;

/** One block from `origin` to the end of the last segment, with FF in the gaps. */
export function flatten(segments: readonly Segment[], origin: number): Uint8Array {
  const end = segments.reduce((end, s) => Math.max(end, s.address + s.bytes.length), origin);
  const block = new Uint8Array(end - origin).fill(ERASED);
  for (const { address, bytes } of segments) block.set(bytes, address - origin);
  return block;
}

/** The address space, as the assembler fills it. */
export class Image {
  private readonly memory = new Uint8Array(ADDRESS_SPACE);
  private readonly writers = new Array<Position | undefined>(ADDRESS_SPACE);

  write(address: number, bytes: readonly number[], writer: Position): void {
    for (const [offset, byte] of bytes.entries()) {
      const earlier = this.writers[address + offset];
      if (earlier) {
        const place = `line ${earlier.line} of ${earlier.file}`;
        fail(writer, 'overlap', `${intelHex(address + offset, 4)} is already filled by ${place}.`);
      }
      this.memory[address + offset] = byte;
      this.writers[address + offset] = writer;
    }
  }

  segments(): Segment[] {
    const segments: Segment[] = [];
    for (let end = 0; end < ADDRESS_SPACE; end++) {
      const address = end;
      while (this.writers[end]) end++;
      if (end > address) segments.push({ address, bytes: this.memory.slice(address, end) });
    }
    return segments;
  }
}
