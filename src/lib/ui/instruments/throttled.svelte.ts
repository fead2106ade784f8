import { onDestroy } from 'svelte';

/** In milliseconds: slow enough for an eye and for a screen reader. */
const READING_INTERVAL = 350;

/** Follows a text at a readable pace. A change after a quiet spell shows at once. */
export function throttled(source: () => string): { readonly current: string } {
  const latest = $derived.by(source);
  let current = $state(source());
  let resting = $state(false);
  let timer: ReturnType<typeof setTimeout>;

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
