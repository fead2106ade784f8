// The arithmetic of a row of code switches. Position 0 is the leftmost digit.
import { hex } from '$lib/bench/hex';

const RADIX = 16;
const HEX_NUMBER = /^(?:0x)?([0-9a-f]+)h?$/i;

function overwritten(digits: string, position: number, fresh: string): string {
  return digits.slice(0, position) + fresh + digits.slice(position + fresh.length);
}

/** Each switch is a wheel of its own: F turns to 0 without a carry. */
export function turned(digits: string, position: number, step: 1 | -1): string {
  const digit = (parseInt(digits[position], RADIX) + step + RADIX) % RADIX;
  return overwritten(digits, position, hex(digit, 1));
}

/**
 * Enters typed or pasted text from `position` on, or as much further left as it needs to fit.
 * Null if it is not a hexadecimal number, or longer than the row.
 */
export function entered(
  digits: string,
  position: number,
  text: string,
): { digits: string; next: number } | null {
  const fresh = HEX_NUMBER.exec(text.trim())?.[1].toUpperCase();
  if (!fresh || fresh.length > digits.length) return null;
  const start = Math.min(position, digits.length - fresh.length);
  return {
    digits: overwritten(digits, start, fresh),
    next: Math.min(start + fresh.length, digits.length - 1),
  };
}
