import { onDestroy } from 'svelte';

/** In milliseconds: slow enough for an eye and for a screen reader. */
const READING_INTERVAL = 350;

/**
 * Follows a text at a readable pace. A change shows at once after a quiet spell, and with a new
 * subject, such as the pin that a reading is taken on.
 */
export function throttled(
  source: () => string,
  subject?: () => unknown,
): { readonly current: string } {
  const latest = $derived.by(source);
  let current = $state(source());
  let resting = $state(false);
  let timer: ReturnType<typeof setTimeout>;
  const present = $derived(subject?.());

  $effect(() => {
    void present;
    clearTimeout(timer);
    resting = false;
  });
  $effect(() => {
    if (resting || latest === current) return;
    current = latest;
    resting = true;
    timer = setTimeout(() => (resting = false), READING_INTERVAL);
  });
  onDestroy(() => clearTimeout(timer));

  return {
    get current(): string {
      return current;
    },
  };
}
