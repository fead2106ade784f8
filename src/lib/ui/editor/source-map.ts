// Between the lines of a source and the addresses of the machine.
import type { Assembly } from '$lib/asm';

/** A breakpoint on a line without code belongs to the next line that has some. */
export function addressesOf({ listing }: Assembly, lines: readonly number[]): number[] {
  return lines.flatMap(
    (wanted) =>
      listing.find(({ line, bytes }) => line >= wanted && bytes.length > 0)?.address ?? [],
  );
}

/** Only if the memory there holds what the line assembles to: it may be another program's. */
export function lineAt(
  { listing }: Assembly,
  address: number,
  code: Uint8Array,
): number | undefined {
  const found = listing.find((line) => line.address === address && line.bytes.length > 0);
  return found?.bytes.every((byte, offset) => byte === code[offset]) ? found.line : undefined;
}
