import { describe, expect, it } from 'vitest';
import { assemble, type AssembleOptions } from '$lib/asm';

const bytesOf = (source: string, options?: AssembleOptions) => [...assemble(source, options).bytes];
const valueOf = (expression: string, options?: AssembleOptions) =>
  assemble(`value EQU ${expression}`, options).symbols.get('VALUE');

describe('the assembler', () => {
  it('puts data after the opcode, low byte first', () => {
    expect(bytesOf('MVI A,12H\nLXI H,1234H\nRST 3+4')).toEqual([
      0x3e, 0x12, 0x21, 0x34, 0x12, 0xff,
    ]);
  });

  it('knows the ten undocumented instructions', () => {
    const source = 'DSUB\nARHL\nRDEL\nLDHI 1\nLDSI 2\nRSTV\nSHLX\nJNK 3\nLHLX\nJK 4';
    expect(Buffer.from(bytesOf(source)).toString('hex')).toBe('08101828013802cbd9dd0300edfd0400');
  });

  it('ignores case, except in strings', () => {
    expect(bytesOf("Start: mov a,M\n jmp START\n db 'aA'")).toEqual([0x7e, 0xc3, 0, 0, 0x61, 0x41]);
  });

  it('takes a label with or without a colon, and tells long names apart', () => {
    const { symbols } = assemble('a_rather_long_name_1 NOP\n  a_rather_long_name_2:\nsub: SUB B');
    expect([...symbols]).toEqual([
      ['A_RATHER_LONG_NAME_1', 0],
      ['A_RATHER_LONG_NAME_2', 1],
      ['SUB', 1],
    ]);
  });

  it('keeps a local label to the label before it', () => {
    const source = 'one: NOP\nsize EQU 1\n.loop: DW .loop\ntwo: DW .loop, one.loop\n.loop:';
    expect(bytesOf(source)).toEqual([0, 1, 0, 7, 0, 1, 0]);
  });

  it('lets EQU refer to later lines, with $ as the address of its own', () => {
    expect(bytesOf('ORG 10\nsize EQU last - $\nDB size, $\nlast:')).toEqual([2, 10]);
  });

  it('reads quotes, commas and semicolons inside strings as text', () => {
    const { bytes } = assemble(`DB 'it''s; a, "b"', "'" ; isn't code`);
    expect(new TextDecoder().decode(bytes)).toBe(`it's; a, "b"'`);
  });

  it('stores negative numbers in two’s complement', () => {
    expect(bytesOf('DB -1, NOT 80H\nDW -2')).toEqual([0xff, 0x7f, 0xfe, 0xff]);
  });

  it('gives segments in address order, and one block with FF in the gaps', () => {
    const { origin, bytes, segments } = assemble('ORG 0E003H\nDB 2\nDS 9\nORG 0E000H\nDB 1');
    expect(origin).toBe(0xe000);
    expect([...bytes]).toEqual([1, 0xff, 0xff, 2]);
    expect(segments).toEqual([
      { address: 0xe000, bytes: Uint8Array.of(1) },
      { address: 0xe003, bytes: Uint8Array.of(2) },
    ]);
  });

  it('can fill the very last address', () => {
    expect(assemble('ORG 0FFFFH\nHLT').segments).toEqual([
      { address: 0xffff, bytes: Uint8Array.of(0x76) },
    ]);
  });

  it('gives nothing for an empty source', () => {
    expect(assemble('')).toMatchObject({ origin: 0, bytes: new Uint8Array(), segments: [] });
  });

  it('reads no further than END', () => {
    expect(bytesOf('start: NOP\nEND start\nanything at all!')).toEqual([0]);
  });

  it('lists each line with its file, address and bytes', () => {
    const options = { fileName: 'main.asm', include: () => 'OUT 0C8H' };
    expect(assemble('ORG 100H\nINCLUDE "wait.asm"\nRET', options).listing).toEqual([
      { file: 'main.asm', line: 1, text: 'ORG 100H', address: 0x100, bytes: [] },
      { file: 'main.asm', line: 2, text: 'INCLUDE "wait.asm"', address: 0x100, bytes: [] },
      { file: 'wait.asm', line: 1, text: 'OUT 0C8H', address: 0x100, bytes: [0xd3, 0xc8] },
      { file: 'main.asm', line: 3, text: 'RET', address: 0x102, bytes: [0xc9] },
    ]);
  });

  it.each([
    ['a byte-order mark and CRLF', '\uFEFFNOP\r\nRET\r\n'],
    ['CR alone', 'NOP ; zurück\rRET'],
    ['Ctrl-Z and what follows it', 'NOP\nRET\x1a\x1a junk'],
    ['tabs and non-breaking spaces', '\tNOP\n\u00a0RET'],
  ])('is not disturbed by %s', (_, source) => {
    expect(bytesOf(source)).toEqual([0x00, 0xc9]);
  });
});

describe('an expression', () => {
  it.each([
    ['0FFH + 0xff', 510],
    ['1010B + 0b1010', 20],
    ['0BH + 0B0H', 0xbb],
    ['17Q + 17O', 30],
    ['10D + 1_000', 1010],
    ["'A' + 1", 0x42],
    ["'AB'", 0x4142],
    ["'+' + '-'", 0x58],
    ['2 + 3 * 4', 14],
    ['(2 + 3) * 4', 20],
    ['10 - 3 - 2', 5],
    ['-7 / 2', -3],
    ['7 MOD 4 + 7 % 2', 4],
    ['1 SHL 4 | 256 >> 8', 17],
    ['6 AND 3 OR 8 XOR 1', 11],
    ['~1 & 7', 6],
    ['HIGH 1234H + 1', 0x13],
    ['LOW (12FFH + 2)', 1],
    ['1 < 2 AND 2 GE 2 AND 1 <> 2', -1],
    ['NOT 1 == 1', 0],
  ])('%s has the value %i', (expression, value) => {
    expect(valueOf(expression)).toBe(value);
  });

  it('reads plain numbers as hexadecimal with radix 16, B and D included', () => {
    const values = ['10', '0C0', '1B', '1D', '10H', '0x10'].map((n) => valueOf(n, { radix: 16 }));
    expect(values).toEqual([0x10, 0xc0, 0x1b, 0x1d, 0x10, 0x10]);
  });
});
