/** Advances a seed and returns it: 32 well-mixed bits, never 0 unless it was (xorshift). */
export function nextSeed(seed: number): number {
  seed ^= seed << 13;
  seed ^= seed >>> 17;
  seed ^= seed << 5;
  return seed >>> 0;
}
