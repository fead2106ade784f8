<!-- @component A row of digits behind a red filter. -->
<script lang="ts">
  import { digitsText } from './digits-text';
  import DotDigit from './DotDigit.svelte';

  const { name, masks }: { name: string; masks: readonly number[] } = $props();

  const reading = $derived(digitsText(name, masks));
</script>

<div role="img" aria-label={reading} title={reading}>
  <div class="name">{name}</div>
  <div class="window">
    {#each masks as mask, position (position)}<DotDigit {mask} />{/each}
  </div>
</div>

<style>
  .name {
    letter-spacing: 0.05em;
    text-align: center;
  }

  .window {
    display: flex;
    justify-content: center;
    gap: 8px;
    padding: 6px 7px;
    border: 2px solid #111;
    border-radius: 3px;
    background: linear-gradient(#170404, #290807);
    box-shadow: 0 1px 0 #fff9;
  }
</style>
