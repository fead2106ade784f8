<!-- @component The red marks of a fault and the numbered dots of a trail, for use in an SVG. -->
<script lang="ts">
  import type { Box, Vector } from '../../board/geometry';
  import { visitsTo } from './places';

  interface Props {
    points: readonly string[];
    boxes: readonly Box[];
    trail: readonly string[];
    /** Undefined for a point that is not in the picture. */
    locate: (point: string) => Vector | undefined;
    /** The picture's units for one unit of a schematic sheet. */
    scale?: number;
  }
  const { points, boxes, trail, locate, scale = 1 }: Props = $props();

  const DIGIT_WIDTH = 4;
  /** A dot steps aside from a red ring. */
  const CLEARANCE = 13;
</script>

<g aria-hidden="true">
  {#each boxes as box, index (index)}
    <rect class="fault" {...box} rx={4 * scale} stroke-width={2.4 * scale} />
  {/each}
  {#each new Set([...points, ...trail]) as point (point)}
    {@const at = locate(point)}
    {@const faulty = points.includes(point)}
    {@const visits = visitsTo(point, trail)}
    {@const width = 7 + visits.length * DIGIT_WIDTH}
    {#if at}
      <g transform="translate({at.x} {at.y}) scale({scale})" data-mark={point}>
        {#if faulty}<circle class="fault" r="8" stroke-width="2.4" />{/if}
        {#if visits}
          <g transform="translate(0 {faulty ? CLEARANCE : 0})">
            <rect class="visit" x={-width / 2} y="-5.5" {width} height="11" rx="5.5" />
            <text y="3.1">{visits}</text>
          </g>
        {/if}
      </g>
    {/if}
  {/each}
</g>

<style>
  g {
    pointer-events: none;
  }

  .fault {
    fill: #ff3b3030;
    stroke: #e5251b;
  }

  .visit {
    fill: var(--trail);
    stroke: #fff;
    stroke-width: 0.8;
  }

  text {
    fill: #fff;
    stroke: none;
    font: 600 9px var(--font-panel);
    text-anchor: middle;
  }
</style>
