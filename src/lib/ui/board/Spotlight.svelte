<!-- @component Rings and names what is being pointed at, and brings it into view. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { useLab } from '../lab';
  import { union } from './geometry';
  import { captionsOf, spotsOf } from './spots';
  import Tags from './Tags.svelte';
  import type { Viewport } from './viewport.svelte';

  const { viewport }: { viewport: Viewport } = $props();
  const { hands } = useLab();

  const spots = $derived(spotsOf(hands.spotlit));

  $effect(() => {
    const boxes = spots.map(({ box }) => box);
    if (boxes.length > 0) untrack(() => viewport.reveal(union(boxes)));
  });
</script>

{#each spots as { name, box, round } (name)}
  {@const { x, y, width, height } = viewport.toPixels(box)}
  <div
    class={{ round }}
    data-spot={name}
    style:left="{x}px"
    style:top="{y}px"
    style:width="{width}px"
    style:height="{height}px"
    {@attach hands.spot(name)}
  ></div>
{/each}
<Tags captions={captionsOf(spots)} {viewport} lit />

<style>
  div {
    position: absolute;
    border: 2px solid var(--spotlight);
    border-radius: 5px;
    background: #ffc93326;
    box-shadow: 0 0 0 5px #0007;
    pointer-events: none;
  }

  .round {
    border-width: 3px;
    border-radius: 50%;
  }
</style>
