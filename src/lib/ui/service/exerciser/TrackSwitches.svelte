<!-- @component Seven switches worth 64 down to 1, and their sum. -->
<script lang="ts">
  import { m } from '../../i18n';
  import Key from '../../instruments/Key.svelte';

  const { track, onchange }: { track: number; onchange: (track: number) => void } = $props();

  const WEIGHTS = [64, 32, 16, 8, 4, 2, 1];
</script>

<div>
  {#each WEIGHTS as weight (weight)}
    <Key
      aria-label={m.service_track_switch({ weight })}
      aria-pressed={Boolean(track & weight)}
      onclick={() => onchange(track ^ weight)}
    >
      {weight}
    </Key>
  {/each}
  <span>= <output aria-label={m.service_track_switches()}>{track}</output></span>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(7, 1fr) 40px;
    align-items: center;
    gap: 2px;
  }

  span {
    font-size: 14px;
    text-align: center;
  }
</style>
