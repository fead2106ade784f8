<!-- @component The SVG that every figure is drawn on, with the pens that they share. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SHEET_WIDTH } from '$lib/cards/fdc/schematic/geometry';
  import type { Viewport } from '../board/viewport.svelte';
  import { oneTabStop } from './one-tab-stop';

  interface Props {
    height: number;
    label: string;
    /** `group` where there is something to tap. */
    role: 'img' | 'group';
    /** With one, it fills its positioned container and can be zoomed. */
    viewport?: Viewport;
    children: Snippet;
  }
  const { height, label, role, viewport, children }: Props = $props();
</script>

<svg
  viewBox={viewport?.viewBox ?? `0 0 ${SHEET_WIDTH} ${height}`}
  class={{ filling: viewport, zoomed: viewport?.zoomed }}
  {role}
  aria-label={label}
  {@attach oneTabStop}
  {@attach viewport?.gestures}
>
  <g transform={viewport?.svgTransform}>{@render children()}</g>
</svg>

<style>
  svg {
    --body-fill: #fdf8e7;
    --net-glow: #a8ecff;
    display: block;
    width: 100%;
    overflow: visible;
    color: var(--ink);
    font: 500 11.5px var(--font-panel);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.1;
    stroke-linejoin: round;
    text-rendering: geometricPrecision;
    user-select: none;
  }

  .filling {
    position: absolute;
    height: 100%;
    touch-action: pan-x pan-y;
  }

  .zoomed {
    cursor: grab;
    touch-action: none;
  }
</style>
