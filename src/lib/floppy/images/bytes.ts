import { damaged } from './image-error';

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

export function sameBytes(one: Uint8Array | null, other: Uint8Array | null): boolean {
  if (!one || !other) return one === other;
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}

/** One character a byte, so that any code page comes back from `bytesOfText` unchanged. */
export function textOfBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

export function bytesOfText(text: string): Uint8Array {
  return Uint8Array.from(text.replace(/[\u0100-\u{10ffff}]/gu, '?'), (each) => each.charCodeAt(0));
}

export function concatenate(pieces: readonly ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
  return bytes;
}

/** Goes through a file, and refuses it where it ends too soon. */
export class ByteReader {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly format: string,
    private offset = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  take(length: number): Uint8Array {
    if (length > this.remaining) {
      throw damaged(this.format, {
        de: 'Es endet zu früh und wurde wohl abgeschnitten',
        en: 'it ends too soon, and was probably cut short',
      });
    }
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  byte(): number {
    return this.take(1)[0];
  }

  word(): number {
    return wordAt(this.take(2), 0);
  }
}

/** All of the formats put the low byte first. */
export function wordAt(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8);
}
