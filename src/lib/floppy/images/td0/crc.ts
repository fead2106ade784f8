const POLYNOMIAL = 0xa097;

const TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
  return crc;
});

/** TeleDisk's own check of its file, which has nothing to do with the CRCs on the diskette. */
export function teleDiskCrc(bytes: Uint8Array): number {
  return bytes.reduce((crc, byte) => ((crc << 8) & 0xffff) ^ TABLE[(crc >> 8) ^ byte], 0);
}
