<script lang="ts">
  import type { Text } from '$lib/course/text';
  import Term from './Term.svelte';
  import { splitTerms } from './terms';

  const { text }: { text: Text } = $props();
</script>

{#each splitTerms(text) as part, index (index)}{#if index % 2}<Term
      text={part}
    />{:else}{part}{/if}{/each}
