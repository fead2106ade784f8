import { describe, expect, it } from 'vitest';
import { dotBrightness, readDigits } from '$lib/ui/panels/display/dot-matrix';

const shape = (value: number) => dotBrightness(1 << value);

describe('a dot-matrix digit', () => {
  it('has a shape of its own for each of the sixteen values', () => {
    expect(new Set(Array.from({ length: 16 }, (_, value) => shape(value).join(''))).size).toBe(16);
  });

  it('draws from the top left', () => {
    expect(shape(0xf).join('')).toBe('1111 1000 1000 1110 1000 1000 1000'.replaceAll(' ', ''));
  });

  it('blurs two values into their average', () => {
    const average = shape(1).map((dot, index) => (dot + shape(8)[index]) / 2);
    expect(dotBrightness((1 << 1) | (1 << 8))).toEqual(average);
  });

  it('is dark when it shows no value', () => {
    expect(new Set(dotBrightness(0))).toEqual(new Set([0]));
  });

  it('reads as a question mark while it blurs', () => {
    expect(readDigits([1 << 0, 1 << 0xc, 0b110])).toBe('0C?');
  });
});
