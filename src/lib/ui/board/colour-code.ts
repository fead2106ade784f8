/** Black, brown, red, orange, yellow, green, blue, violet, grey and white. */
// prettier-ignore
export const DIGIT_COLOURS = [
  '#161616', '#6b3a17', '#d42a20', '#f47b16', '#f7d916',
  '#1f9440', '#2456c9', '#8a3cc4', '#8b8b8b', '#fafafa',
] as const;

/** The digits of a resistor's first three bands: two figures and the number of zeros. */
export function bandDigits(ohms: number): number[] {
  const [figures, exponent] = ohms.toExponential(1).split('e');
  return [Number(figures[0]), Number(figures[2]), Number(exponent) - 1];
}

/** As it is printed on a capacitor, with the prefix in place of the point: `47µ`, `4µ7`. */
export function capacitorMark(farads: number): string {
  const [size, prefix] = farads >= 1e-6 ? [1e-6, 'µ'] : farads >= 1e-9 ? [1e-9, 'n'] : [1e-12, 'p'];
  const [whole, fraction = ''] = String(Number((farads / size).toPrecision(2))).split('.');
  return `${whole}${prefix}${fraction}`;
}
