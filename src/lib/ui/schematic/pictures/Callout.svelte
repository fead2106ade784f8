<!-- @component A name with a line to the thing that it names. -->
<script lang="ts">
  import type { Position } from '$lib/cards/fdc/schematic/geometry';
  import Lettering from '../symbols/Lettering.svelte';

  interface Props {
    text: string;
    /** Where the line ends and the text begins. */
    at: Position;
    target: Position;
  }
  const { text, at, target }: Props = $props();
  const onRight = $derived(at[0] > target[0]);
</script>

<path d="M{target}L{at}" />
<circle cx={target[0]} cy={target[1]} r="2.2" />
<g>
  <Lettering {text} at={[at[0] + (onRight ? 4 : -4), at[1]]} anchor={onRight ? 'start' : 'end'} />
</g>

<style>
  path {
    stroke: #2fa87c;
  }

  circle {
    fill: #2fa87c;
    stroke: var(--card);
    stroke-width: 0.8;
  }

  g {
    font-size: 13px;
  }
</style>
