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
  {#if activeLow}<tspan>{text.slice(1)}</tspan>{:else}{text}{/if}{#if detail}<tspan
      class="aside"
      dx="3"
    >
      {detail}
    </tspan>{/if}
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

  /* The line takes its height from the outer, smaller size, and so stays close to its letters. */
  .active-low {
    font-size: 0.9em;
    text-decoration: overline;

    tspan {
      font-size: calc(1em / 0.9);
    }
  }
</style>
