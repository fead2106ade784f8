import { describe, expect, it } from 'vitest';
import { entered, turned } from '$lib/ui/panels/generator/code-digits';

describe('a row of code switches', () => {
  it('turns one wheel round without a carry or a borrow', () => {
    expect(turned('00C9', 3, 1)).toBe('00CA');
    expect(turned('00CF', 3, 1)).toBe('00C0');
    expect(turned('10C4', 1, -1)).toBe('1FC4');
  });

  it('moves on after a typed digit and stays on the last', () => {
    expect(entered('0000', 2, 'c')).toEqual({ digits: '00C0', next: 3 });
    expect(entered('00C0', 3, '4')).toEqual({ digits: '00C4', next: 3 });
  });

  it.each(['C4', 'c4h', '0xC4', ' 00C4\n'])('reads %j pasted at the last digit', (text) => {
    expect(entered('0000', 3, text)?.digits).toBe('00C4');
  });

  it.each(['', 'g', 'C 4', '-1', '100C4'])('refuses %j', (text) => {
    expect(entered('0000', 0, text)).toBeNull();
  });
});
