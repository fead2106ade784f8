<!-- @component Marks what we supply where a figure or a value of a manual is lost. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { say } from '../i18n';

  const { children }: { children: Snippet } = $props();

  const TITLE = { de: 'Von uns ergänzt', en: 'Supplied by us' };
</script>

<div class="supplied" role="note">
  <strong>{say(TITLE)}</strong>
  {@render children()}
</div>

<style>
  .supplied {
    margin: 1.1rem 0;
    padding: 0.55rem 0.9rem;
    border: 1.5px dashed var(--rule);
    border-radius: var(--radius);
    color: var(--ink-soft);
    font-size: 0.875em;

    > :global(p) {
      margin: 0.15rem 0 0;
    }
  }

  strong {
    font-size: 0.85em;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
</style>
