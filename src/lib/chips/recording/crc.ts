// The CRC of ID and data fields: x^16 + x^12 + x^5 + 1, high bit first. It is recorded high byte
// first, and a field followed by its own CRC leaves 0.

const POLYNOMIAL = 0x1021;
export const CRC_PRESET = 0xffff;
export const CRC_BYTES = 2;

const TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x8000 ? POLYNOMIAL : 0);
  return crc;
});

export function updateCrc(crc: number, byte: number): number {
  return ((crc << 8) & 0xffff) ^ TABLE[(crc >> 8) ^ byte];
}

export function crcOf(bytes: Iterable<number>): number {
  let crc = CRC_PRESET;
  for (const byte of bytes) crc = updateCrc(crc, byte);
  return crc;
}
