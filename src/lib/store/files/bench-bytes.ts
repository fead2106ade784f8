// Bytes as text that survives in a link, and unpacking that knows when to stop.
import { Inflate } from 'fflate';

/** Deflated data grows a thousandfold at most, so one slice cannot overshoot by much. */
const SLICE = 1024;

export function toBase64(bytes: Uint8Array): string {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(text).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function fromBase64(code: string): Uint8Array {
  const text = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

export class TooLarge extends Error {}

/** Throws `TooLarge` as soon as there are more bytes than the limit. */
export function inflateUpTo(packed: Uint8Array, limit: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflate = new Inflate((piece) => {
    if ((length += piece.length) > limit) throw new TooLarge();
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += SLICE)
    inflate.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (const piece of pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  return bytes;
}
