import type { BenchClient } from '../bench/bench-client.svelte';

export interface Excerpt {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** Fetches a stretch of memory again whenever it is moved or the memory changes. */
export function watchMemory(
  bench: BenchClient,
  start: () => number | undefined,
  length: number,
): { readonly excerpt: Excerpt | null } {
  const watch: { excerpt: Excerpt | null } = $state({ excerpt: null });
  const address = $derived(start());
  const checksums = $derived(bench.situation.memory);

  $effect(() => {
    void checksums;
    const from = address;
    if (from === undefined) {
      watch.excerpt = null;
      return;
    }
    void bench
      .desk('debugger')
      .memory(from, length)
      .then((bytes) => {
        if (from === address) watch.excerpt = bytes && { address: from, bytes };
      });
  });
  return watch;
}
