<script lang="ts">
  import { spokenName } from './texts';

  const { name }: { name: string } = $props();
</script>

{#if name.startsWith('/')}
  <span class="low" role="img" aria-label={spokenName(name)}>{name.slice(1)}</span>
{:else}
  <span>{name}</span>
{/if}

<style>
  /* Closer than text-decoration draws it, or it would seem to underline the row above. */
  .low {
    display: inline-block;
    border-top: 1px solid;
    line-height: 1;
  }
</style>
