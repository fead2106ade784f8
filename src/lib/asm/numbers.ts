import { fail, type Position } from './diagnostics';

export type Radix = 10 | 16;

const MAX_NUMBER = 0x7fff_ffff;

const NOTATIONS: readonly (readonly [pattern: RegExp, radix: number])[] = [
  [/^0X([0-9A-F]+)$/, 16],
  [/^([0-9A-F]+)H$/, 16],
  [/^([0-7]+)[OQ]$/, 8],
  [/^0B([01]+)$/, 2],
  [/^([01]+)B$/, 2],
  [/^([0-9]+)D?$/, 10],
];

/** With radix 16 this comes first, because B and D are then digits. */
const PLAIN_HEX = [/^([0-9A-F]+)$/, 16] as const;

export function readNumber(text: string, defaultRadix: Radix, at: Position): number {
  const plain = text.replaceAll('_', '');
  for (const [pattern, radix] of defaultRadix === 16 ? [PLAIN_HEX, ...NOTATIONS] : NOTATIONS) {
    const digits = pattern.exec(plain)?.[1];
    if (digits === undefined) continue;
    const value = parseInt(digits, radix);
    return value <= MAX_NUMBER ? value : fail(at, 'out-of-range', `${text} is too large a number.`);
  }
  const hint = PLAIN_HEX[0].test(plain) ? ` In hexadecimal it is written ${text}H.` : '';
  return fail(at, 'bad-number', `${text} is not a number.${hint}`);
}

/** Intel's notation, which needs a leading zero before a letter: 0C8H. */
export function intelHex(value: number, digits: number): string {
  const text = value.toString(16).toUpperCase().padStart(digits, '0');
  return `${/^[A-F]/.test(text) ? '0' : ''}${text}H`;
}
