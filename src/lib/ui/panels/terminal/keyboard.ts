// From the keyboard in front of the learner to the 7-bit codes of the keyboard 8.1.

export const CODES = { SPACE: ' ', CR: '\r', DEL: '\x7f', ESC: '\x1b' } as const;

/** In characters. Pasted text is typed at about three a second, so this is ten minutes' worth. */
export const PASTE_LIMIT = 2000;

const NAMED_KEYS: Readonly<Partial<Record<string, string>>> = {
  Enter: CODES.CR,
  Backspace: CODES.DEL,
  Delete: CODES.DEL,
  Escape: CODES.ESC,
};
/** All letters but C and V, which copy and paste. */
const CONTROL_LETTER = /^[abd-uw-z]$/i;
const CONTROL_MASK = 0x1f;

type Keystroke = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey'>;

/** The code of a key that writes no text. Windows reports AltGr as Ctrl and Alt. */
export function controlCode({ key, ctrlKey, altKey, metaKey, shiftKey }: Keystroke): string | null {
  if (altKey || metaKey) return null;
  if (ctrlKey && !shiftKey && CONTROL_LETTER.test(key)) {
    return String.fromCharCode(key.charCodeAt(0) & CONTROL_MASK);
  }
  return NAMED_KEYS[key] ?? null;
}

/** The keys for a text, and the characters for which there is none, each once. */
export function keysFor(text: string): { keys: string; dropped: string[] } {
  const characters = [
    ...text
      .normalize()
      .replace(/^\ufeff/, '')
      .replace(/\r?\n/g, CODES.CR)
      .replace(/[\t\u00a0]/g, CODES.SPACE),
  ];
  return {
    keys: characters.filter((character) => character <= CODES.DEL).join(''),
    dropped: [...new Set(characters.filter((character) => character > CODES.DEL))],
  };
}

/** A tablet's keyboard rewrites the word that it is composing. This is what to type to follow it. */
export function revision(before: string, after: string): string {
  let kept = 0;
  while (kept < before.length && before[kept] === after[kept]) kept++;
  return CODES.DEL.repeat(keysFor(before.slice(kept)).keys.length) + after.slice(kept);
}
