<!-- @component Bytes as bits, pulses and magnetisation. It takes its colours from the text around it. -->
<script lang="ts">
  import { CELLS_PER_BYTE, dataOf, type Encoding } from '$lib/chips/recording/cells';
  import { hex } from '$lib/bench/hex';
  import { US } from '$lib/sim/time';
  import { formatNumber, m } from '../../i18n';
  import { bitsOf, type CodedByte, missingClocks } from './coded-byte';

  interface Props {
    bytes: readonly CodedByte[];
    encoding: Encoding;
    /** Each flux change before the first byte has reversed the magnetisation. */
    fluxBefore?: number;
  }
  const { bytes, encoding, fluxBefore = 0 }: Props = $props();

  const LEFT = 50;
  const WIDTH = 384;
  const duration = $derived(bytes.reduce((sum, byte) => sum + byte.duration, 0));
  const cells = $derived(bytes.flatMap((byte) => bitsOf(byte.cells)));
  const missing = $derived(bytes.flatMap((byte) => bitsOf(missingClocks(byte, encoding))));
  const cellWidth = $derived(WIDTH / cells.length);
  const flux = $derived(
    bytes.flatMap((byte, index) => byte.flux.map((at) => at + (index * duration) / bytes.length)),
  );
  const distances = $derived(
    flux.slice(1).map((at, index) => formatNumber(Number(((at - flux[index]) / US).toFixed(1)))),
  );
  const xOf = (time: number): number => LEFT + (time / duration) * WIDTH;
  const edges = $derived([0, ...flux, duration].map(xOf));
  const description = $derived(
    m.inside_diagram({
      bytes: bytes.map((byte) => hex(dataOf(byte.cells), 2)).join(' '),
      encoding: encoding.toUpperCase(),
      cells: cells.join(''),
      distances: distances.join('; '),
    }),
  );
</script>

<svg viewBox="0 0 436 124" role="img" aria-label={description}>
  <g class="legend">
    <text y="14">{m.inside_row_data()}</text>
    <text y="31">{m.inside_row_clock()}</text>
    <text y="62">{m.inside_row_pulses()}</text>
    <text y="94">{m.inside_row_coating()}</text>
    <text y="117">µs</text>
  </g>
  {#each cells as bit, cell (cell)}
    {@const x = LEFT + (cell + 0.5) * cellWidth}
    {#if cell % 2}
      <rect class="window" x={x - cellWidth / 2} width={cellWidth} height="72" />
      <text class="data" {x} y="15">{bit}</text>
    {:else}
      <text class="clock" class:missing={missing[cell]} {x} y="31">{bit}</text>
      {#if missing[cell]}<path class="absent" d="M{x - 2} 70V42h4v28" />{/if}
    {/if}
    {#if cell % CELLS_PER_BYTE === 0}<path class="rule" d="M{x - cellWidth / 2} 0v72" />{/if}
  {/each}
  <path class="rule" d="M{LEFT} 70h{WIDTH}" />
  {#each flux as at, index (index)}
    {@const isData = Math.floor((at / duration) * cells.length) % 2 === 1}
    <rect class={isData ? 'data' : 'clock'} x={xOf(at) - 2} y="42" width="4" height="28" />
  {/each}
  {#if flux.length > 0}
    {#each edges.slice(1) as right, index (index)}
      {@const left = edges[index]}
      {@const forwards = (index + fluxBefore) % 2 === 0}
      <rect
        x={left}
        y="80"
        width={right - left}
        height="20"
        fill={forwards ? '#7a563a' : '#3f2d1f'}
      />
      {#if right - left > 14}
        <path
          class="arrow"
          d="M-5 0H5l-3-3m3 3l-3 3"
          transform="translate({(left + right) / 2} 90) scale({forwards ? 1 : -1} 1)"
        />
      {/if}
    {/each}
  {/if}
  {#each distances as distance, index (index)}
    <text x={(edges[index + 1] + edges[index + 2]) / 2} y="117">{distance}</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: 100%;
    fill: currentColor;
    font: 12px var(--font-mono);
    text-anchor: middle;
  }

  .legend {
    font: 500 13px var(--font-panel);
    text-anchor: start;
  }

  .window {
    opacity: 0.07;
  }

  .data {
    font-size: 14px;
    font-weight: 600;
  }

  .clock {
    fill: var(--clock, #1f63b8);
  }

  .missing {
    fill: var(--missing, var(--wrong));
    font-weight: 600;
  }

  .absent {
    fill: none;
    stroke: var(--missing, var(--wrong));
    stroke-dasharray: 3 2;
  }

  .rule {
    stroke: currentColor;
    opacity: 0.5;
  }

  .arrow {
    fill: none;
    stroke: #fff;
  }
</style>
