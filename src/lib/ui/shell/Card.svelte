<!-- @component One section of a `Page`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, id, children }: { title: string; id?: string; children: Snippet } = $props();
  const titleId = $props.id();
</script>

<section {id} aria-labelledby={titleId}>
  <h2 id={titleId}>{title}</h2>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    gap: 0.6rem;
    margin-top: 1rem;
    padding: 1rem 1.2rem 1.2rem;
    border: 1px solid var(--rule);
    border-radius: 10px;
    background: var(--card);

    :global(p) {
      margin: 0;
    }
  }

  h2 {
    margin: 0;
    font-size: 1.1rem;
  }
</style>
