<!-- @component The drawing of a timing figure. It takes its room before the capture has come. -->
<script lang="ts">
  import type { Recipe } from '$lib/bench/analyser/figures/recipe';
  import type { Figure } from '$lib/bench/analyser/figures/run';
  import { channelRow } from '../../analyser/rows';
  import { roundStep, xOf } from '../../analyser/shapes';
  import SignalName from '../../analyser/SignalName.svelte';
  import { timeText } from '../../analyser/texts';
  import Waveforms from '../../analyser/Waveforms.svelte';
  import { panelsOf } from './panels';

  const { recipe, result }: { recipe: Recipe; result: Figure | undefined } = $props();

  /** In pixels. */
  const ROW_HEIGHT = 28;
  const HEAD = 28;
  const FOOT = 20;
  const SHORTEST_RULER = 30;

  let width = $state(0);
  const height = $derived(recipe.channels.length * ROW_HEIGHT);
  const rows = $derived(result?.capture.channels.map(channelRow) ?? []);
  const panels = $derived(result && width > 0 ? panelsOf(recipe, result.times, width) : []);
</script>

<div class="diagram">
  <div class="names" style:padding-top="{HEAD}px" style:line-height="{ROW_HEIGHT}px">
    {#each recipe.channels as name (name)}<div><SignalName {name} /></div>{/each}
  </div>
  <div bind:clientWidth={width}>
    <svg height={HEAD + height + FOOT} aria-hidden="true">
      {#each panels as { left, scale, markers } (left)}
        {@const step = roundStep(scale, SHORTEST_RULER)}
        {@const ruler = xOf(scale, scale.from + step)}
        <g transform="translate({left} {HEAD})">
          <Waveforms {rows} {scale} rowHeight={ROW_HEIGHT} />
          {#each markers as { number, row, x, badge } (number)}
            {@const y = (row + 0.5) * ROW_HEIGHT}
            <g class="marker">
              <path d="M{badge} -10L{x} 0V{height}" />
              <circle cx={x} cy={y} r="3" />
              <circle cx={badge} cy="-18" r="8" />
              <text x={badge} y="-14">{number}</text>
            </g>
          {/each}
          <g class="ruler" transform="translate(0.5 {height + 10.5})">
            <path d="M0 -3v6M0 0H{ruler}m0 -3v6" />
            <text x={ruler + 5} y="4">{timeText(step)}</text>
          </g>
        </g>
      {/each}
    </svg>
  </div>
</div>

<style>
  .diagram {
    --trace: var(--accent);
    --trace-ink: var(--ink);
    --trace-bad: var(--wrong);
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 7px;
    padding: 8px 10px 0;
  }

  .names {
    font: 500 0.8125rem var(--font-panel);
    text-align: right;
    white-space: nowrap;
  }

  svg {
    display: block;
    width: 100%;
    overflow: visible;
    font: 11px var(--font-text);
  }

  .marker {
    fill: var(--marker);

    path {
      fill: none;
      stroke: var(--marker);
      stroke-dasharray: 2 2;
      stroke-opacity: 0.6;
    }

    text {
      fill: #fff;
      font-weight: 700;
      text-anchor: middle;
    }
  }

  .ruler {
    fill: var(--ink-soft);

    path {
      stroke: var(--ink-soft);
    }
  }
</style>
