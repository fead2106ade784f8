export const MEMORY_CARD_SIZE = 0x2000;

/** The base addresses that the switches A13 to A15 of a memory card can set. */
export const MEMORY_BASES = [
  '0000',
  '2000',
  '4000',
  '6000',
  '8000',
  'A000',
  'C000',
  'E000',
] as const;
export type MemoryBase = (typeof MEMORY_BASES)[number];

/** The base of the card that the address lies on. */
export function baseName(address: number): MemoryBase {
  return MEMORY_BASES[Math.floor(address / MEMORY_CARD_SIZE)];
}
