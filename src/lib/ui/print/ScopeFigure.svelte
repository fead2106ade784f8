<!-- @component The oscilloscope's screen in black on white: as it was read, or empty to draw on. -->
<script lang="ts">
  import type { ScopeReading } from '$lib/bench/instruments/scope/settings';
  import type { Text } from '$lib/course/text';
  import type { ScopePicture } from '$lib/course/worksheet';
  import { m } from '../i18n';
  import { beamsOf, channelsOf } from '../instruments/scope/channels';
  import {
    clamp,
    GRID_PATH,
    HEIGHT,
    heightOf,
    TICKS_PATH,
    WIDTH,
  } from '../instruments/scope/screen';
  import { inputsText, rangeText, timeText } from '../instruments/scope/texts';
  import PaperText from './PaperText.svelte';
  import { picturePath } from './scope-picture';

  const { label, scope, picture }: { label?: Text; scope?: ScopeReading; picture?: ScopePicture } =
    $props();

  const SHADES = ['#000', '#777'];
  const channels = $derived(scope ? channelsOf(scope) : []);
  const beams = $derived(scope ? beamsOf(channels, scope.settings.add) : []);
</script>

<figure>
  <svg viewBox="-30 -2 {WIDTH + 32} {HEIGHT + 4}" role="img" aria-label={m.print_scope()}>
    <path class="grid" d={GRID_PATH + TICKS_PATH} />
    {#each beams.toReversed() as beam (beam.number)}
      <g color={SHADES[beam.number - 1]}>
        <text x="-28" y={clamp(heightOf(0, beam), 12, HEIGHT - 8) + 8}>{beam.mark}›</text>
        <svg width={WIDTH} height={HEIGHT}>
          <path class="trace" d={picturePath(picture ?? [], beam.number)} />
        </svg>
      </g>
    {/each}
  </svg>
  <figcaption>
    {#if label}<b><PaperText text={label} /></b>{/if}
    {#if scope}
      <span>{timeText(scope.settings.timePerDivision)}/div</span>
      {#each beams as beam (beam.number)}
        {@const inputs = scope.settings.add ? channels : [channels[beam.number - 1]]}
        <span>
          {beam.name}: {rangeText(beam.voltsPerDivision)}/div, {inputsText(inputs)}
        </span>
      {/each}
    {:else}
      <span class="to-fill">{m.print_scope_time()}: ________ /div</span>
      <span class="to-fill">{m.print_scope_volts()}: ________ /div</span>
    {/if}
  </figcaption>
</figure>

<style>
  figure {
    display: inline-block;
    width: 48%;
    margin: 2.5mm 1% 0 0;
    vertical-align: top;
    break-inside: avoid;
  }

  .grid {
    fill: none;
    stroke: #aaa;
  }

  .trace {
    fill: currentColor;
    fill-opacity: 0.45;
    stroke: currentColor;
    stroke-width: 3;
    stroke-linejoin: bevel;
  }

  text {
    fill: currentColor;
    font-size: 22px;
  }

  figcaption {
    display: flex;
    flex-wrap: wrap;
    gap: 0 3mm;
    padding-left: 4.7%;
    font-size: 8pt;
  }

  b {
    width: 100%;
    font-weight: 600;
  }

  .to-fill {
    padding-top: 2mm;
  }
</style>
