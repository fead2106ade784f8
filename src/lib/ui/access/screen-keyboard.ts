/** In pixels: less than this is a browser's toolbar coming or going. */
const LEAST_KEYBOARD_HEIGHT = 120;

/**
 * A tablet lays its keyboard over the page without making the page smaller. This keeps the covered
 * height in `--keyboard-height`, for pages that fill the window, and the focused field in sight.
 */
export function makeRoomForKeyboard(signal: AbortSignal): void {
  const viewport = window.visualViewport;
  viewport?.addEventListener(
    'resize',
    () => {
      const covered = Math.round(innerHeight - viewport.height * viewport.scale);
      const height = covered < LEAST_KEYBOARD_HEIGHT ? 0 : covered;
      document.documentElement.style.setProperty('--keyboard-height', `${height}px`);
      if (height > 0) document.activeElement?.scrollIntoView({ block: 'nearest' });
    },
    { signal },
  );
}
