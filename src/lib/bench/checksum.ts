/** Adds a number to a checksum. */
export const mix = (sum: number, value: number): number => (Math.imul(sum, 31) + value) | 0;
