<!-- @component One line of text, centred on its y. `/X` is X with an overline. -->
<script lang="ts">
  import type { Anchor } from '$lib/cards/fdc/schematic/drawing';
  import type { Position } from '$lib/cards/fdc/schematic/geometry';

  interface Props {
    text: string;
    at: Position;
    anchor?: Anchor;
    kind?: 'plain' | 'name' | 'aside';
    /** A type or value that follows in lighter letters. */
    detail?: string;
  }
  const { text, at, anchor = 'start', kind = 'plain', detail }: Props = $props();
  const activeLow = $derived(text.startsWith('/'));
  /** Half the height of a capital. */
  const TO_BASELINE = 4;
</script>

<text
  class={[kind, { 'active-low': activeLow }]}
  x={at[0]}
  y={at[1] + TO_BASELINE}
  text-anchor={anchor}
  aria-hidden="true"
>
  {activeLow ? text.slice(1) : text}{#if detail}<tspan class="aside" dx="3">{detail}</tspan>{/if}
</text>

<style>
  text {
    fill: currentColor;
    stroke: none;
    pointer-events: none;
  }

  .name {
    font-weight: 600;
  }

  .aside {
    fill: var(--ink-soft);
    font-weight: 500;
  }

  .active-low {
    text-decoration: overline;
  }
</style>
