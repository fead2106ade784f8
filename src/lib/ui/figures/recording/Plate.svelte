<!-- @component The card that a figure about recording lies on. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { caption, children }: { caption: string; children: Snippet } = $props();
</script>

<figure>
  {@render children()}
  <figcaption>{caption}</figcaption>
</figure>

<style>
  figure {
    display: grid;
    gap: 0.4rem;
    margin: 1.2em 0;
    padding: 0.7rem;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--card);
    font-size: 0.875rem;
  }

  figcaption {
    color: var(--ink-soft);
    font-size: 0.8125rem;
    line-height: 1.4;
  }
</style>
