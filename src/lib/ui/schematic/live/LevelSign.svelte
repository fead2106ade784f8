<!-- @component A level as a letter, for use in an SVG. -->
<script lang="ts">
  import type { LevelReading } from '$lib/bench/instruments/readings';
  import type { Position } from '$lib/cards/fdc/schematic/geometry';
  import { LEVEL_SIGNS } from '../../board/level-signs';
  import './levels.css';

  const { level, at }: { level: LevelReading; at: Position } = $props();
</script>

<g transform="translate({at})" data-wire-level={level} aria-hidden="true">
  <rect x="-4.5" y="-5" width="9" height="10" rx="2.5" />
  <text y="3.1">{LEVEL_SIGNS[level]}</text>
</g>

<style>
  g {
    pointer-events: none;
  }

  rect {
    fill: var(--level-fill);
    stroke: var(--level);
    stroke-width: 0.9;
  }

  text {
    fill: var(--level-ink);
    stroke: none;
    font: 600 9px var(--font-panel);
    text-anchor: middle;
  }
</style>
