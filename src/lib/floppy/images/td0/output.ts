import { checkUnpackedSize } from '../limit';

const FIRST_CAPACITY = 0x10000;

/** What a decompressor has made so far. It refuses to grow beyond the limit. */
export class Output {
  length = 0;
  private buffer = new Uint8Array(FIRST_CAPACITY);

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  push(byte: number): void {
    if (this.length === this.buffer.length) {
      checkUnpackedSize(this.length + 1);
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = byte;
  }

  /** Appends earlier bytes, and may run on into its own. Before the start lies `padding`. */
  repeat(from: number, count: number, padding = 0): void {
    for (let at = from; at < from + count; at++) this.push(at < 0 ? padding : this.buffer[at]);
  }
}
