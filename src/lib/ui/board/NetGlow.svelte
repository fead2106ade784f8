<!-- @component Rings every pad of the net that the learner is pointing at, here or in the schematic. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { conductorOf } from '$lib/cards/fdc/schematic/nets';
  import { useLab } from '../lab';
  import { PADS } from './layout';

  const { hands } = useLab();

  const conductor = $derived(hands.hovered && conductorOf(hands.hovered));
  const pads = $derived(PADS.filter(({ point }) => conductorOf(point) === conductor));

  onDestroy(() => (hands.hovered = null));
</script>

{#each pads as { point, x, y } (point)}
  <circle data-on-net={point} cx={x} cy={y} r="1.7" />
{/each}

<style>
  circle {
    fill: #19c8ff99;
    stroke: #d9f8ff;
    stroke-width: 0.55;
  }
</style>
