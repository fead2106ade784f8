import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isValidName, suggestName } from '$lib/floppy/minidos';
import { INVALID_NAMES, VALID_NAMES } from './name-examples';

describe('a name', () => {
  it.each(VALID_NAMES)('such as "%s" is valid', (name) => expect(isValidName(name)).toBe(true));

  it.each([...INVALID_NAMES, 'Ä', 'A B', 'A\n'])('such as %j is not', (name) =>
    expect(isValidName(name)).toBe(false),
  );

  it.each([
    ['Übung 1.hex', 'UEBUNG1.HEX'],
    ['C:\\mfa\\straße.v2.basic', 'STRASSEV.BAS'],
    ['dir.d/café', 'CAFE'],
    ['.bin', 'FILE.BIN'],
    ['---.', 'FILE'],
  ])('is suggested for %s', (fileName, name) => expect(suggestName(fileName)).toBe(name));

  it('that is suggested is always valid', () => {
    const property = fc.property(fc.string({ unit: 'binary' }), fc.string(), (stem, rest) => {
      expect(isValidName(suggestName(stem + rest))).toBe(true);
    });
    fc.assert(property, { seed: 1 });
  });
});
