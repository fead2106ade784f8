import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assemble, disassemble, INSTRUCTIONS } from '$lib/asm';

describe('the disassembler', () => {
  it('knows each of the 256 opcodes once, ten of them undocumented', () => {
    expect(INSTRUCTIONS.map(({ opcode }) => opcode)).toEqual([...Array(256).keys()]);
    expect(INSTRUCTIONS.filter(({ documented }) => !documented)).toHaveLength(10);
  });

  it('gives address, bytes and Intel text of each instruction', () => {
    const lines = disassemble(Uint8Array.of(0x3e, 0xc8, 0x21, 0x34, 0x12, 0xcf), 0xe000);
    expect(lines).toEqual([
      { address: 0xe000, bytes: Uint8Array.of(0x3e, 0xc8), text: 'MVI A,0C8H' },
      { address: 0xe002, bytes: Uint8Array.of(0x21, 0x34, 0x12), text: 'LXI H,1234H' },
      { address: 0xe005, bytes: Uint8Array.of(0xcf), text: 'RST 1' },
    ]);
  });

  it('shows an instruction that is cut off as data', () => {
    expect(disassemble(Uint8Array.of(0xc3, 0x40))[0].text).toBe('DB 0C3H,40H');
  });

  it('writes text that assembles back to the same bytes', () => {
    const roundTrip = fc.property(fc.uint8Array({ minLength: 50, maxLength: 200 }), (code) => {
      const lines = disassemble(code).map(({ text }) => text);
      expect(assemble(lines.join('\n')).bytes).toEqual(code);
    });
    fc.assert(roundTrip, { seed: 8085 });
  });
});
