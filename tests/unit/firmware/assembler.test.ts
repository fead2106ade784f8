import { describe, expect, it } from 'vitest';
import { assemble, disassemble, INSTRUCTIONS } from '$lib/asm';
import { symbols } from '$lib/firmware/firmware.asm?rom';
import { firmware } from '$lib/firmware';
import { peek } from './computer';
import { command, converse, hex, offer, poke, reset, transcript, monitor } from './dialogue';

const assembling = (lines: string[]) => `A\rE000\r${lines.join('\r')}\rEND\r`;

/** Types more than a screen can show. Returns the lines printed. */
function batch(keys: string, bench = monitor()) {
  const text = transcript(offer(bench, keys)).toString();
  return { bench, lines: text.replaceAll(' \b', '').split(/[\r\n]+/) };
}

describe('on every documented opcode', () => {
  const code = INSTRUCTIONS.filter(({ documented }) => documented).flatMap(
    ({ opcode, dataBytes }) => [opcode, 0xa7, 0x5c].slice(0, 1 + dataBytes),
  );
  const texts = disassemble(Uint8Array.from(code)).map(({ text }) => text);

  it("ASSEMBLER makes the bytes that the project's assembler makes", () => {
    const { bench } = batch(`${assembling(texts)}N\r`);
    expect(texts).toHaveLength(246);
    expect(peek(bench, 0xe000, code.length)).toEqual([...assemble(texts.join('\n')).bytes]);
  });

  it("DISASSEMBLER prints what the project's disassembler prints", () => {
    const bench = monitor();
    poke(bench, 0xe000, code);
    const { lines } = batch(`D\rE000\r${hex(0xdfff + code.length, 4)}\r${' '.repeat(16)}`, bench);
    const listed = lines.filter((line) => /^E[0-9A-F]{3} /.test(line));
    expect(listed.map((line) => line.slice(21).replace(/ +/, ' '))).toEqual(
      texts.map((text) => text.replace(/0?(A7|5CA7)H$/, '$1')),
    );
  });

  it('the map of opcodes has the right length', () => {
    const map = firmware.subarray(symbols.OPCODE_MAP);
    for (const { opcode, dataBytes, documented } of INSTRUCTIONS) {
      expect(map[opcode] & 3).toBe(documented ? 1 + dataBytes : 1);
    }
  });
});

describe('ASSEMBLER', () => {
  it('prints the code over each line, marks an error and lists the labels', () => {
    const bench = monitor();
    const source = ['mvi a,12', 'START: LXI H,1234', 'JMP FWD', "DB 'HALLO',0D", 'MOV A,X', ''];
    expect(command(bench, `${assembling(source)}J\r`)).toEqual([
      ' START-ADR =0000 E000',
      'E000 3E 12       MVI A,12',
      'E002 21 3412     START: LXI H,1234',
      'E005 C3 0000     JMP FWD',
      "E008 48414C4C    DB 'HALLO',0D",
      'E00C 4F0D',
      'E00E             MOV A,X',
      '                        ?',
      'E00E',
      'E00E             END',
      'FWD   *E006',
      'START  E002',
      ' *** RESTART ? (JA/NEIN) J',
    ]);
    expect(peek(bench, 0xe00e, 1)).toEqual([0xcf]);
  });

  it('has tab stops 8 apart', () => {
    const lines = converse(monitor(), 'A\rE000\rL1\tNOP\t;X\r');
    expect(lines[2]).toBe('E000 00          L1      NOP     ;X');
  });

  it('works out labels, forward references, sums and pseudo-ops', () => {
    const source = [
      'N EQU 5',
      'LONGNAME LXI H,TABLE+2',
      'SELF: JMP SELF',
      "MVI A,'A'+N-1 ;COMMENT",
      'CALL LONGNA',
      'MOV M,M',
      'ORG 0E00CH',
      'TABLE:',
      "DW 123456,-1,LAST-1,';'",
      "LAST DB 'A'+1,'; ',N",
    ];
    const { bench, lines } = batch(`${assembling(source)}N\r`);
    expect(lines.join()).not.toContain('\x07');
    expect(Buffer.from(peek(bench, 0xe000, 24)).toString('hex')).toBe(
      '210ee0c303e03e45cd00e076' + '5634ffff13e03b00' + '423b2005',
    );
  });

  it('refuses wrong lines and offers the address again', () => {
    const wrong = [
      ...['NOPP', 'MOV A', 'MOV A, B', 'MOV A ,B', 'MVI A,100', 'MVI A,-1', 'MVI A,FF', 'RST 8'],
      ...['LDAX H', 'PUSH SP', 'NOP 1', 'JMP', 'JMP 12G', 'JMP X+Y', 'JMP 1-X', 'JMP $', 'DS 5'],
      ...['L1: NOP', 'L2: NOPP', "DB 'OPEN", 'EQU 5', 'L3 EQU X', 'ORG X', '1L: NOP', 'DW X,,'],
    ];
    const { lines } = batch(`${assembling(['L1: NOP', ...wrong, 'L2: RET'])}N\r`);
    expect(lines.filter((line) => line.endsWith('?\x07'))).toHaveLength(wrong.length);
    expect(lines).toContain('E001 C9 ');
    expect(lines.join()).not.toContain('*E0');
  });

  it('does not patch a reference that has been overwritten', () => {
    const { bench } = batch(`${assembling(['JMP X', 'ORG 0E000', 'LXI B,0', 'X: NOP'])}N\r`);
    expect(peek(bench, 0xe000, 3)).toEqual([1, 0, 0]);
  });

  it('holds 57 labels and 39 open references', () => {
    const labels = Array.from({ length: 57 }, (_, index) => `L${index}: NOP`);
    const { lines } = batch(`A\rE000\r${[...Array(40).fill('JMP X'), ...labels].join('\r')}\r`);
    const before = (text) => lines[lines.findIndex((line) => line.startsWith(text)) - 1];
    expect(before('ZU VIELE VORWAERTS LABELS')).toMatch(/^E075 +JMP X/);
    expect(before('LABEL TABELLE UEBERLAUF')).toContain('L56: NOP');
  });
});

describe('DISASSEMBLER', () => {
  it('shows labels, which outlast a reset, and undefined opcodes', () => {
    const bench = monitor();
    command(bench, `${assembling(['START: LXI H,1234', 'JNZ START', 'DB 8'])}N\r`);
    expect(command(reset(bench), 'D\rE000\rE006\r').slice(2)).toEqual([
      'E000 21 3412 START:  LXI  H,1234',
      'E003 C2 00E0         JNZ  START',
      'E006 08              DB   08',
      '                     END',
    ]);
  });

  it('prints only END if the start is above the stop', () => {
    expect(command(monitor(), 'D\r2\r1\r').slice(2)).toEqual(['                     END']);
  });
});
