/** Black, brown, red, orange, yellow, green, blue, violet, grey and white. */
// prettier-ignore
export const DIGIT_COLOURS = [
  '#161616', '#6b3a17', '#d42a20', '#f47b16', '#f7d916',
  '#1f9440', '#2456c9', '#8a3cc4', '#8b8b8b', '#fafafa',
] as const;

/** The digits of a resistor's first three bands: two figures and the number of zeros. */
export function bandDigits(ohms: number): number[] {
  const [first, second, ...zeros] = String(ohms);
  return [Number(first), Number(second), zeros.length];
}
