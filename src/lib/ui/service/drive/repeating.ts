import type { HTMLButtonAttributes } from 'svelte/elements';

/** In milliseconds. The interval gives the oscilloscope time for a sweep of one turn. */
const DELAY = 450;
const INTERVAL = 250;

/** Makes a button act when it is pressed, and again and again while it is held. */
export function repeating(action: () => void): HTMLButtonAttributes {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (): void => clearTimeout(timer);

  function act(button: Element, pause: number): void {
    release();
    if (!button.isConnected) return;
    action();
    timer = setTimeout(() => act(button, INTERVAL), pause);
  }

  return {
    onpointerdown: ({ button, currentTarget }) => button === 0 && act(currentTarget, DELAY),
    onpointerup: release,
    onpointerleave: release,
    onpointercancel: release,
    oncontextmenu: (event) => event.preventDefault(),
    // A click without a pointer comes from the keyboard or a screen reader.
    onclick: ({ detail }) => detail === 0 && action(),
  };
}
