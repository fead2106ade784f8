<script lang="ts">
  import { DRAWINGS } from '$lib/cards/fdc/schematic';
  import { type Block, captionOf } from './blocks';
  import Diagram from './Diagram.svelte';
  import LiveFigure from './live/LiveFigure.svelte';
  import DiskettePicture from './pictures/DiskettePicture.svelte';
  import InsertionPicture from './pictures/InsertionPicture.svelte';
  import SupplyTable from './SupplyTable.svelte';

  const { block, live }: { block: Block; live: boolean } = $props();
  const label = $derived(captionOf(block).title);
</script>

{#if block === 'supply'}
  <SupplyTable {label} />
{:else if block === 'diskette'}
  <DiskettePicture {label} />
{:else if block === 'insertion'}
  <InsertionPicture {label} />
{:else if live}
  <LiveFigure drawing={DRAWINGS[block]} {label} />
{:else}
  <Diagram drawing={DRAWINGS[block]} {label} />
{/if}
