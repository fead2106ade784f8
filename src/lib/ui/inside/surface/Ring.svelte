<!-- @component One recorded track on the disc. -->
<script lang="ts">
  import { radiusOf } from '$lib/floppy/geometry';
  import type { TrackMap } from '../../worker/desks/surface-desk';
  import { COLOURS, outlineOf } from './fields';
  import { arc } from './polar';

  const { cylinder, track }: { cylinder: number; track: TrackMap } = $props();
  const radius = $derived(radiusOf(cylinder));
</script>

<circle r={radius} stroke={COLOURS.gap} />
{#each outlineOf(track) as [paint, stretches] (paint)}
  {#if stretches.length > 0}
    <path
      d={stretches.map((stretch) => arc(radius, stretch)).join('')}
      stroke={COLOURS[paint]}
      stroke-width={paint === 'blank' ? 0.56 : undefined}
    />
  {/if}
{/each}
