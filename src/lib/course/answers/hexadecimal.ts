import { hex } from '$lib/bench/hex';
import type { Text } from '../text';
import { type Answer, squeezed } from './answer';

const HEX_DIGITS = [...'0123456789ABCDEF'];

/** The digits of C4, c4h, 0xC4, $C4, 0C4 or XXC4, with X for any digit. */
function digitsOf(text: string): string | undefined {
  return /^(?:0X(?=[0-9A-F])|\$|&H|#)?([0-9A-FX]{1,5})(?:H|HEX)?$/.exec(squeezed(text))?.[1];
}

/** Every byte that two digits can stand for. */
function bytesOf(digits: string): number[] {
  const [high, low] = [...digits].map((digit) => (digit === 'X' ? HEX_DIGITS : [digit]));
  return high.flatMap((first) => low.map((second) => parseInt(first + second, 16)));
}

function hexadecimal(solution: Text, accepts: (digits: string) => boolean): Answer {
  return {
    entry: { by: 'typing', placeholder: 'hex' },
    solution,
    format: {
      de: 'Schreibe den Wert hexadezimal, zum Beispiel 3F oder 3Fh.',
      en: 'Write the value in hexadecimal, for example 3F or 3Fh.',
    },
    accepts(text) {
      const digits = digitsOf(text);
      return digits === undefined ? undefined : accepts(digits);
    },
  };
}

/** Only the bits of the mask matter. X is right for a digit that does not. */
export function byte(right: number, mask = 0xff): Answer {
  const pattern = [4, 0].map((shift) =>
    (mask >> shift) & 0xf ? hex((right >> shift) & 0xf, 1) : 'X',
  );
  return hexadecimal(pattern.join(''), (digits) => {
    const short = digits.replace(/^0+/, '').padStart(2, '0');
    return short.length === 2 && bytesOf(short).every((value) => ((value ^ right) & mask) === 0);
  });
}

/** Any port of a decoded range. The upper two digits of the address do not matter. */
export function port(first: number, last = first): Answer {
  const solution = first === last ? hex(first, 2) : `${hex(first, 2)}…${hex(last, 2)}`;
  const single = hexadecimal(solution, (digits) =>
    bytesOf(digits.padStart(2, '0').slice(-2)).every((value) => value >= first && value <= last),
  );
  return {
    ...single,
    // The range itself, written with both its ends, is right too.
    accepts(text) {
      const verdicts = text.split(/\.{2,}|[-–…]|\bbis\b|\bto\b/i).map(single.accepts);
      return verdicts.length > 2 || verdicts.includes(undefined)
        ? undefined
        : !verdicts.includes(false);
    },
  };
}

/** The upper digit of a port address: A, AX or XXAX. */
export function upperDigit(right: number): Answer {
  const digit = hex(right, 1);
  return hexadecimal(
    `${digit}X`,
    (digits) => digits.replace(/^0(?=.$)/, '') === digit || digits.at(-2) === digit,
  );
}

/** A 16-bit address. */
export function address(right: number): Answer {
  return hexadecimal(
    hex(right, 4),
    (digits) => !digits.includes('X') && parseInt(digits, 16) === right,
  );
}
