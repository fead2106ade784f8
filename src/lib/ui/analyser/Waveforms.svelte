<!--
@component Rows of signals, inside an SVG. Its colours are --trace, --trace-ink, --trace-accent,
--trace-good and --trace-bad, so that it suits both the instrument and a lesson.
-->
<script lang="ts">
  import type { Row } from './rows';
  import { type Box, boxPath, busBoxes, linePaths, type Scale, spanBoxes } from './shapes';

  const { rows, scale, rowHeight }: { rows: readonly Row[]; scale: Scale; rowHeight: number } =
    $props();
  const height = $derived(Math.min(18, rowHeight - 6));
</script>

{#snippet boxes(all: Box[])}
  {#each all as box, index (index)}
    {#if box.tone === 'open'}
      <path class="open" d="M{box.left} {height / 2}H{box.right}" />
    {:else}
      <path class="box {box.tone}" d={boxPath(box, height)} />
    {/if}
    {#if box.text}<text x={(box.left + box.right) / 2} y={height / 2}>{box.text}</text>{/if}
  {/each}
{/snippet}

{#each rows as row, index (index)}
  <g transform="translate(0 {index * rowHeight + Math.floor((rowHeight - height) / 2) + 0.5})">
    {#if row.kind === 'line'}
      {#each Object.entries(linePaths(row.trace, scale, height)) as [part, d] (part)}
        {#if d}<path class={part} {d} />{/if}
      {/each}
    {:else if row.kind === 'bus'}
      {@render boxes(busBoxes(row.trace, row.digits, scale))}
    {:else if row.kind === 'decoded'}
      {@render boxes(spanBoxes(row.spans, row.times, scale))}
    {/if}
  </g>
{/each}

<style>
  path {
    --colour: var(--trace);
    fill: var(--colour);
    fill-opacity: 0.12;
  }

  .line,
  .open {
    fill: none;
    stroke: var(--colour);
    stroke-width: 1.4;
    stroke-linecap: square;
  }

  .open {
    stroke-dasharray: 1 4;
  }

  .box {
    stroke: var(--colour);
  }

  .dense,
  .conflict {
    fill-opacity: 0.55;
  }

  .quiet {
    --colour: color-mix(in srgb, var(--trace-ink) 45%, transparent);
  }

  .accent {
    --colour: var(--trace-accent);
  }

  .good {
    --colour: var(--trace-good);
  }

  .bad,
  .conflict {
    --colour: var(--trace-bad);
  }

  text {
    fill: var(--trace-ink);
    font: 11px var(--font-mono);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
