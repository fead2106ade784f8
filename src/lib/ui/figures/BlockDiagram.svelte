<!-- @component The card's block diagram. A block lights up its ICs and opens its drawing. -->
<script lang="ts">
  import { activates } from '../board/activation';
  import { centreOf } from '../board/geometry';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import FigureFrame from '../schematic/FigureFrame.svelte';
  import Sheet from '../schematic/Sheet.svelte';
  import Lettering from '../schematic/symbols/Lettering.svelte';
  import { ARROWS, BLOCKS, type CardBlock, EDGES, HEIGHT, LABELS } from './block-diagram/plan';

  const EDGE_WIDTH = 18;

  const { hands } = useLab();
  const id = $props.id();
  const caption = $derived({
    title: m.schematic_map_title(),
    description: m.schematic_map_text(),
    origin: m.schematic_map_origin(),
  });
  let chosen = $state.raw<CardBlock>();

  function choose(block: CardBlock): void {
    chosen = block;
    hands.pointAt([...block.ics, `block ${block.drawing}`]);
  }
</script>

<FigureFrame {caption}>
  <Sheet height={HEIGHT} label={caption.title} role="group">
    <marker
      {id}
      viewBox="-7 -3.5 7 7"
      markerUnits="userSpaceOnUse"
      markerWidth="7"
      markerHeight="7"
      orient="auto-start-reverse"
    >
      <path class="head" d="M0 0L-7 -3.5V3.5Z" />
    </marker>
    {#each ARROWS as { path, kind, bothWays } (path)}
      <path
        class={kind}
        d={path}
        marker-start={bothWays ? `url(#${id})` : undefined}
        marker-end="url(#{id})"
      />
    {/each}
    {#each EDGES as { name, x } (x)}
      <rect class="edge" {x} y="4" width={EDGE_WIDTH} height={HEIGHT - 8} rx="3" />
      <g transform="translate({x + EDGE_WIDTH / 2} {HEIGHT / 2}) rotate(-90)">
        <Lettering text={name()} at={[0, 0]} anchor="middle" kind="name" />
      </g>
    {/each}
    {#each LABELS as [text, at] (at)}
      <Lettering text={text()} {at} anchor="middle" kind="aside" />
    {/each}
    {#each BLOCKS as block (block)}
      {@const { x, y } = centreOf(block.box)}
      <rect
        class="block"
        {...block.box}
        rx="4"
        role="button"
        aria-label="{block.name()}: {block.ics.join(', ')}"
        aria-pressed={block === chosen}
        {...activates(() => choose(block))}
        tabindex="-1"
      />
      <Lettering text={block.name()} at={[x, y - 7]} anchor="middle" kind="name" />
      <Lettering text={block.ics.join(' ')} at={[x, y + 8]} anchor="middle" kind="aside" />
    {/each}
  </Sheet>
  <p aria-live="polite">
    {#if chosen}<strong>{chosen.name()}.</strong> {chosen.job()}{/if}
  </p>
</FigureFrame>

<style>
  .head {
    fill: var(--ink);
    stroke: none;
  }

  .data {
    stroke-width: 2.2;
  }

  .select {
    stroke-dasharray: 3 2.5;
  }

  .edge {
    fill: var(--wash);
    stroke: var(--ink-soft);
  }

  .block {
    outline: none;
    fill: var(--body-fill);
    stroke-width: 1.4;
    cursor: pointer;

    &:hover {
      fill: var(--accent-wash);
    }

    &[aria-pressed='true'] {
      fill: color-mix(in srgb, var(--spotlight) 55%, white);
    }

    &:focus-visible {
      stroke: #2f7de1;
      stroke-width: 3;
    }
  }

  p {
    margin: 0 0.45rem;
    font-size: 0.8125rem;
    line-height: 1.35;
  }
</style>
