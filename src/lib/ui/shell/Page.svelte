<!-- @component A page of text and forms, with a title and a lead. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    lead?: string;
    /** For large tables. */
    wide?: boolean;
    children: Snippet;
  }
  const { title, lead, wide, children }: Props = $props();
</script>

<svelte:head><title>{title} · MFA Lab</title></svelte:head>

<main class:wide>
  <h1>{title}</h1>
  {#if lead}<p>{lead}</p>{/if}
  {@render children()}
</main>

<style>
  main {
    max-width: 54rem;
    margin: auto;
    padding: 2rem 1.25rem 3rem;
    overflow-wrap: anywhere;
  }

  .wide {
    max-width: 84rem;
  }

  h1 {
    margin: 0;
    font-size: 1.8rem;
    letter-spacing: -0.02em;
  }

  p {
    margin: 0 0 1rem;
    color: var(--ink-soft);
  }
</style>
