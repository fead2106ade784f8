import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assemble, AssemblyError, MAX_SOURCE_LENGTH, type AssembleOptions } from '$lib/asm';

function diagnose(source: string, options?: AssembleOptions) {
  try {
    assemble(source, options);
    return [];
  } catch (error) {
    if (error instanceof AssemblyError) return error.diagnostics;
    throw error;
  }
}

const codesOf = (source: string, options?: AssembleOptions) =>
  diagnose(source, options).map(({ code }) => code);

describe('a faulty source', () => {
  it.each([
    ['  MOVE A,B', 'unknown-instruction', 3, '"MOVE" is not an 8085 instruction'],
    ['loop', 'unknown-instruction', 1, 'needs a colon'],
    ['MOV A', 'operand-count', 1, 'MOV takes two operands, but has 1'],
    ['RET 1', 'operand-count', 1, 'RET takes no operand'],
    ['MOV M,M', 'bad-operand', 7, 'takes B, C, D, E, H, L or A here, not M'],
    ['PUSH SP', 'bad-operand', 6, 'takes B, D, H or PSW'],
    ['RST 8', 'bad-operand', 5, 'not 8'],
    ['MVI A,B', 'bad-operand', 7, 'B is a register'],
    ["MVI A,'ABC'", 'bad-operand', 7, 'one or two characters'],
    ['MVI A,256', 'out-of-range', 7, '256 (100H) does not fit in 8 bits'],
    ['DW 10000H', 'out-of-range', 4, 'does not fit in 16 bits'],
    ['DW 1 SHL 9999', 'out-of-range', 6, 'more than 32 bits'],
    ['DS 2000000000', 'out-of-range', 4, 'A size lies between'],
    ['ORG -1', 'out-of-range', 5, 'An address lies between'],
    ['OUT 0C8', 'bad-number', 5, 'it is written 0C8H'],
    ['OUT C8H', 'undefined-symbol', 5, 'A number starts with a digit: 0C8H'],
    ['DS later\nlater:', 'undefined-symbol', 4, 'before the ORG or DS'],
    ['x: NOP\nX: NOP', 'duplicate-symbol', 1, 'already defined in line 1'],
    ['h: NOP', 'reserved-name', 1, 'H is a register'],
    ['x EQU x + 1', 'circular-definition', 1, 'in terms of itself'],
    ['DB 1 / 0', 'division-by-zero', 6, 'divides by zero'],
    ["DB 'open", 'unclosed-string', 4, "closing ' is missing"],
    ["DB 'Tür'", 'bad-character', 4, '"ü" is not an ASCII character'],
    ['MVI A,#1', 'bad-character', 7, '"#"'],
    ['DB 1,,2', 'syntax', 6, 'operand is missing'],
    ['DB (1', 'syntax', 4, 'not closed'],
    ['DB 1 2', 'syntax', 6, 'operator or a comma'],
    ['DB 1 +', 'syntax', 6, 'must follow "+"'],
    ['EQU 1', 'syntax', 1, 'needs a name'],
    ['DW 0\nORG 1\nNOP', 'overlap', 1, '0001H is already filled by line 1'],
    ['ORG 0FFFFH\nJMP 0', 'address-overflow', 1, 'past the last address'],
    ['NOP\nASSERT $ == 0, "It has moved."', 'assertion-failed', 1, 'It has moved.'],
    ['INCLUDE "none.asm"', 'include-not-found', 9, 'no file "none.asm"'],
    [`DB ${'('.repeat(40)}1${')'.repeat(40)}`, 'too-complex', 37, '32 deep'],
  ])('%j is reported as %s', (source, code, column, cause) => {
    expect(diagnose(source)).toMatchObject([
      { code, column, message: expect.stringContaining(cause) },
    ]);
  });

  it('has all its faulty lines reported at once, each with its file', () => {
    const options = { fileName: 'a.asm', include: () => '\nNOPE 1' };
    expect(() => assemble('JMP nowhere\nINCLUDE "b.asm"\nINR X', options)).toThrow(
      /^a\.asm:1:5: NOWHERE .*\na\.asm:3:5: INR .*\nb\.asm:2:1: "NOPE" .*$/,
    );
  });

  it('does not have the users of a faulty line’s label reported too', () => {
    expect(codesOf("text: DB 'open\nLXI H,text")).toEqual(['unclosed-string']);
  });

  it('gets a diagnosis or a result, never a crash', () => {
    const words =
      "x y .z : , ( ) $ + - / ' 1 0FFH A M MOV LXI RST DB DW DS ORG EQU END ASSERT INCLUDE";
    const line = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 5 });
    const diagnosed = fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
      const source = lines.map((tokens) => tokens.join(' ')).join('\n');
      expect(diagnose(source).length).toBeLessThanOrEqual(lines.length);
    });
    fc.assert(diagnosed, { seed: 8085, numRuns: 500 });
  });
});

describe('the limits', () => {
  it('refuse a source that is too long', () => {
    expect(codesOf(' '.repeat(MAX_SOURCE_LENGTH + 1))).toEqual(['too-large']);
  });

  it('refuse a line that is too long', () => {
    expect(codesOf(`DB 1${'+1'.repeat(5000)}`)).toEqual(['too-large']);
  });

  it('refuse a file that includes itself, under whatever name', () => {
    expect(codesOf('INCLUDE "a"', { include: () => 'INCLUDE "a"' })).toEqual(['recursive-include']);
    const include = (name: string) => `INCLUDE "./${name}"`;
    expect(codesOf('INCLUDE "a"', { include })).toEqual(['recursive-include']);
  });

  it('refuse includes that multiply', () => {
    const include = (name: string) => (name.length > 9 ? '' : `INCLUDE "${name}x"\n`.repeat(10));
    expect(codesOf('INCLUDE "x"', { include })).toEqual(['too-large']);
  });

  it('refuse a chain of forward references that would exhaust the stack', () => {
    const chain = Array.from({ length: 20_000 }, (_, n) => `x${n} EQU x${n + 1}`);
    expect(codesOf(chain.join('\n'))).toContain('too-complex');
  });

  it('stop after a hundred errors', () => {
    const codes = codesOf('nonsense\n'.repeat(1000));
    expect(codes).toHaveLength(101);
    expect(codes.at(-1)).toBe('too-many-errors');
  });
});
