import { describe, expect, it } from 'vitest';
import { controlCode, keysFor, revision } from '$lib/ui/panels/terminal/keyboard';

const code = (key: string, held = {}) =>
  controlCode({ key, ctrlKey: false, altKey: false, metaKey: false, shiftKey: false, ...held });

describe("the terminal's keyboard", () => {
  it('sends CR, DEL and ESC for the keys that mean them', () => {
    const keys = ['Enter', 'Backspace', 'Delete', 'Escape'];
    expect(keys.map((key) => code(key)).join('')).toBe('\r\x7f\x7f\x1b');
  });

  it('sends a control code for Ctrl and a letter, with or without Caps Lock', () => {
    expect(code('g', { ctrlKey: true })).toBe('\x07');
    expect(code('Z', { ctrlKey: true })).toBe('\x1a');
  });

  it('leaves letters, Tab, copy, paste and AltGr to the browser', () => {
    expect(code('a')).toBeNull();
    expect(code('Tab')).toBeNull();
    expect(code('c', { ctrlKey: true })).toBeNull();
    expect(code('v', { ctrlKey: true })).toBeNull();
    expect(code('q', { ctrlKey: true, altKey: true })).toBeNull();
  });

  it('types text from any editor like clean text', () => {
    expect(keysFor('\ufeffA\r\nB\nC\rD\tE\u00a0F')).toEqual({
      keys: 'A\rB\rC\rD E F',
      dropped: [],
    });
  });

  it('names each character that it has no key for once', () => {
    expect(keysFor('Gru\u0308ße ü😀')).toEqual({ keys: 'Gre ', dropped: ['ü', 'ß', '😀'] });
  });

  it('follows a word that a tablet composes, rubbing out only what was sent', () => {
    expect(revision('FO', 'FOR')).toBe('R');
    expect(revision('FOT', 'FOR')).toBe('\x7fR');
    expect(revision('Fü', 'F')).toBe('');
  });
});
