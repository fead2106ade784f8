import { ADDRESS_SPACE } from './image';
import { INSTRUCTIONS } from './instruction-set';
import { intelHex } from './numbers';

export interface DisassembledLine {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** In the assembler's syntax: `MVI A,0C8H`. */
  readonly text: string;
}

/** Decodes code that starts at `origin`. An instruction cut off by the end becomes a DB. */
export function disassemble(code: Uint8Array, origin = 0): DisassembledLine[] {
  const lines: DisassembledLine[] = [];
  for (let offset = 0; offset < code.length;) {
    const bytes = code.slice(offset, offset + 1 + INSTRUCTIONS[code[offset]].dataBytes);
    lines.push({ address: (origin + offset) % ADDRESS_SPACE, bytes, text: textOf(bytes) });
    offset += bytes.length;
  }
  return lines;
}

function textOf(bytes: Uint8Array): string {
  const [opcode, low, high = 0] = bytes;
  const { mnemonic, operands, dataBytes } = INSTRUCTIONS[opcode];
  if (bytes.length <= dataBytes) return `DB ${[...bytes].map((byte) => intelHex(byte, 2)).join()}`;
  const data = dataBytes > 0 ? [intelHex(low | (high << 8), 2 * dataBytes)] : [];
  return `${mnemonic} ${[...operands, ...data].join()}`.trimEnd();
}
