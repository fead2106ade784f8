<!-- @component The grid with the traces, and around it the markers for 0 V and for the trigger. -->
<script lang="ts">
  import { type ScopeSettings, TRIGGER_DIVISION } from '$lib/bench/instruments/scope/settings';
  import type { Channel } from './channels';
  import { clamp, DIVISION, GRID_PATH, HEIGHT, heightOf, TICKS_PATH, WIDTH } from './screen';
  import TraceLine from './TraceLine.svelte';

  const { channels, settings }: { channels: Channel[]; settings: ScopeSettings } = $props();

  const source = $derived(channels[settings.source - 1]);
  const markerAt = (volts: number, channel: Channel): number =>
    clamp(heightOf(volts, channel), 0, HEIGHT);
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}" aria-hidden="true">
  <path class="grid" d={GRID_PATH} />
  <path class="grid ticks" d={TICKS_PATH} />
  {#each channels as channel (channel.number)}
    {#if channel.point}
      <g transform="translate(0 {markerAt(0, channel)})" fill={channel.colour}>
        <path d="M0 0l-7-11h-14v22h14z" />
        <text x="-12" y="7">{channel.number}</text>
      </g>
    {/if}
  {/each}
  {#if source.point}
    <g transform="translate({TRIGGER_DIVISION * DIVISION} 0)" fill={source.colour}>
      <path d="M0 12l-8-12h16z" />
    </g>
    <g transform="translate({WIDTH} {markerAt(settings.level, source)})" fill={source.colour}>
      <path d="M0 0l7-11h14v22h-14z" />
      <text x="13" y="7">T</text>
    </g>
  {/if}
</svg>
<svg class="traces" viewBox="-0.5 0 {WIDTH} {HEIGHT}" aria-hidden="true">
  {#each channels.toReversed() as channel (channel.number)}
    <TraceLine {channel} />
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    overflow: visible;
  }

  /* A layer of their own: a moving trace repaints nothing else. */
  .traces {
    overflow: hidden;
    will-change: transform;
  }

  .grid {
    fill: none;
    stroke: #35474a;
    shape-rendering: crispEdges;
    vector-effect: non-scaling-stroke;
  }

  .ticks {
    stroke: #64797c;
  }

  text {
    fill: #000;
    font-size: 20px;
    font-weight: 600;
    text-anchor: middle;
  }
</style>
