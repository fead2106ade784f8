<!-- @component A worksheet's text for paper, where nothing lights up on a board. -->
<script lang="ts">
  import type { Text } from '$lib/course/text';
  import { kindOfTerm, splitTerms } from '../lesson/terms';
  import { pointName } from '../point-name';

  const { text }: { text: Text } = $props();
</script>

{#snippet term(part: string)}
  {@const kind = kindOfTerm(part)}
  {#if kind === 'active-low'}
    <span class="overline">{part.slice(1)}</span>
  {:else if kind === 'code'}
    <code>{part}</code>
  {:else}
    {kind === 'point' ? pointName(part) : part}
  {/if}
{/snippet}

{#each splitTerms(text) as part, index (index)}{#if index % 2}{@render term(
      part,
    )}{:else}{part}{/if}{/each}

<style>
  code {
    font: 0.95em var(--font-mono);
  }
</style>
