export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** C4, 0C4H or 0xC4, up to the limit. */
export function parseHex(word: string, limit: number): number | undefined {
  const digits = /^(?:0x)?([0-9a-f]+)h?$/i.exec(word)?.[1];
  return digits !== undefined && parseInt(digits, 16) <= limit ? parseInt(digits, 16) : undefined;
}
