import type { Remark } from '$lib/floppy/remark';
import { about, BenchError } from '../bench-error';
import { hex } from '../hex';
import type { Block } from './programs';

const DATA = 0x00;
const END_OF_FILE = 0x01;
const START_ADDRESSES = [0x03, 0x05];
const UPPER_ADDRESSES = [0x02, 0x04];
/** Length, address, type and checksum. */
const OVERHEAD = 5;
const BYTES_PER_RECORD = 16;

const FAULTS = {
  syntax: { de: 'Das ist kein Intel-HEX-Satz.', en: 'this is not an Intel HEX record' },
  length: {
    de: 'Der Satz ist nicht so lang, wie er angibt.',
    en: 'the record is not as long as it says',
  },
  checksum: { de: 'Die Prüfsumme ist falsch.', en: 'the checksum is wrong' },
  address: { de: 'Die Adresse liegt jenseits von 64 KB.', en: 'the address lies beyond 64 KB' },
  type: { de: 'Der Satztyp ist unbekannt.', en: 'the record type is unknown' },
  noEnd: {
    de: 'Der Endesatz fehlt. Vielleicht ist die Datei abgeschnitten.',
    en: 'there is no end record; the file may have been cut short',
  },
} satisfies Record<string, Remark>;

const sumOf = (bytes: ArrayLike<number>): number =>
  Array.from(bytes).reduce((sum, byte) => sum + byte) & 0xff;

export function readIntelHex(name: string, text: string): Block[] {
  const blocks: Block[] = [];
  for (const [index, rawLine] of text.split('\n').entries()) {
    // Tape dumps have NULs between their records.
    const line = rawLine.replaceAll('\0', '').trim();
    if (line === '' || /^[;#]/.test(line)) continue;
    const refuse = ({ de, en }: Remark): never => {
      throw new BenchError({
        de: `${name}, Zeile ${index + 1}: ${de}`,
        en: `${name}, line ${index + 1}: ${en}`,
      });
    };
    if (!/^:[0-9a-f]+$/i.test(line)) refuse(FAULTS.syntax);
    if (line.length !== 1 + 2 * (parseInt(line.slice(1, 3), 16) + OVERHEAD)) refuse(FAULTS.length);
    const record = Uint8Array.from(line.match(/[0-9a-f]{2}/gi)!, (pair) => parseInt(pair, 16));
    if (sumOf(record) !== 0) refuse(FAULTS.checksum);

    const [length, high, low, type] = record;
    const bytes = record.subarray(4, -1);
    if (type === END_OF_FILE || (type === DATA && length === 0)) return blocks;
    if (type === DATA) blocks.push({ address: (high << 8) | low, bytes });
    else if (UPPER_ADDRESSES.includes(type)) {
      if (bytes.some((byte) => byte !== 0)) refuse(FAULTS.address);
    } else if (!START_ADDRESSES.includes(type)) refuse(FAULTS.type);
  }
  throw new BenchError(about(name, FAULTS.noEnd));
}

function recordLine(address: number, type: number, bytes: Uint8Array): string {
  const record = [bytes.length, (address >> 8) & 0xff, address & 0xff, type, ...bytes];
  return `:${[...record, -sumOf(record) & 0xff].map((byte) => hex(byte, 2)).join('')}\r\n`;
}

export function writeIntelHex(address: number, bytes: Uint8Array): string {
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += BYTES_PER_RECORD) {
    text += recordLine(address + offset, DATA, bytes.subarray(offset, offset + BYTES_PER_RECORD));
  }
  return text + recordLine(0, END_OF_FILE, new Uint8Array());
}
