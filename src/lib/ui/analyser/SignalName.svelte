<script lang="ts">
  import { spokenName } from './texts';

  const { name }: { name: string } = $props();
</script>

{#if name.startsWith('/')}
  <span class="overline" role="img" aria-label={spokenName(name)}>{name.slice(1)}</span>
{:else}
  <span>{name}</span>
{/if}
