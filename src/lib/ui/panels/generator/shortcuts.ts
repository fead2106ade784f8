import type { GeneratorKey } from '$lib/cards/generator/keys';

/** The letters that hold a key from anywhere on the page. */
export const SHORTCUTS: Readonly<Partial<Record<GeneratorKey, string>>> = { IOW: 'W', IOR: 'R' };

/** A code switch is no text field here: W and R are not among its digits. */
const TEXT_FIELD = `textarea, select, [contenteditable], dialog *,
  input:not([type=checkbox], [type=radio], [type=range], [role=spinbutton])`;

/** Whether the keystroke is meant for a text field or for the browser. */
export function isSpokenFor({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey || (target instanceof Element && target.matches(TEXT_FIELD));
}
