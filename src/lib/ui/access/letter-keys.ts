// Keys that act from anywhere with a single letter. Speech input trips them, so they can be off.

const STORAGE_KEY = 'mfa-lab-letter-keys';

/** A code switch is no text field here: these keys are not among its digits. */
const TEXT_FIELD = `textarea, select, [contenteditable], dialog *,
  input:not([type=checkbox], [type=radio], [type=range], [role=spinbutton])`;

let chosen: boolean | undefined;

export function letterKeysOn(): boolean {
  try {
    return chosen ?? localStorage.getItem(STORAGE_KEY) !== 'off';
  } catch {
    return true;
  }
}

export function setLetterKeys(on: boolean): void {
  chosen = on;
  try {
    localStorage.setItem(STORAGE_KEY, on ? 'on' : 'off');
  } catch {
    // With storage denied, the choice holds for this visit.
  }
}

/** Whether the keystroke is free to be a shortcut, and not meant for a text field or the browser. */
export function isLetterKey({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const typing = target instanceof Element && target.matches(TEXT_FIELD);
  return !ctrlKey && !metaKey && !altKey && !typing && letterKeysOn();
}
