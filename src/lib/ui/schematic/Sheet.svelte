<!-- @component The SVG that every figure is drawn on, with the pens that they share. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SHEET_WIDTH } from '$lib/cards/fdc/schematic/geometry';
  import { oneTabStop } from './one-tab-stop';

  interface Props {
    height: number;
    label: string;
    /** `group` where there is something to tap. */
    role: 'img' | 'group';
    children: Snippet;
  }
  const { height, label, role, children }: Props = $props();
</script>

<svg viewBox="0 0 {SHEET_WIDTH} {height}" {role} aria-label={label} {@attach oneTabStop}>
  {@render children()}
</svg>

<style>
  svg {
    --body-fill: #fdf8e7;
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
</style>
