<!-- @component The mechanism from above, in millimetres from the spindle. The front is on the left. -->
<script lang="ts">
  import type { DriveSituation } from '$lib/bench/situation';
  import { radiusOf } from '$lib/floppy/geometry';
  import { m } from '../../i18n';
  import { disketteCylinder } from '../head-place';
  import LightBarrier from './LightBarrier.svelte';
  import { INDEX_SENSOR, NOTCH } from './places';
  import TurningDiskette from './TurningDiskette.svelte';

  interface Props {
    drive: DriveSituation;
    angle: number;
    powered: boolean;
    lightPasses: boolean;
    /** It shows what moves, and no signal. */
    concealed?: boolean;
  }
  const { drive, angle, powered, lightPasses, concealed = false }: Props = $props();

  /** With this, the band round the stepper's pulley moves the carriage by one track. */
  const DEGREES_A_STEP = 3.6;
  const { mechanism, cylinder } = $derived(drive);
  const place = $derived(disketteCylinder(drive));
  const labels = $derived([
    { text: m.inside_protect(), x: NOTCH.x, y: -78, line: `M${NOTCH.x} -76v6` },
    { text: m.inside_index_barrier(), x: 30, y: -78, line: `M30 -76L${INDEX_SENSOR.x + 2} -29` },
    { text: m.inside_track_zero_sensor(), x: 108, y: -78, line: 'M108 -76V-27' },
    { text: m.inside_lever(), x: -72, y: 83, line: 'M-75.5 77V34' },
    { text: m.inside_hub(), x: -10, y: 83, line: 'M-10 76L-3 15' },
    { text: m.inside_carriage(), x: 48, y: 83, line: 'M48 76L66 10' },
    { text: m.inside_stepper(), x: 108, y: 83, line: 'M108 76L100 50' },
  ]);
</script>

<svg viewBox="-84 -87 224 174" role="img" aria-label={m.inside_picture({ cylinder })}>
  <rect class="chassis" x="-72" y="-73" width="206" height="146" rx="3" />
  <rect x="-68" y="-69" width="137" height="138" rx="2" fill="#7d868b" />
  <rect x="74" y="-67" width="54" height="32" rx="1" fill="#1f6b45" />
  <path d="M79-62h20v7H79zM79-48h14v7H79zM113-63h11v24h-11z" fill="#191c1e" />
  <circle r="20" fill="#4c5459" />

  <TurningDiskette {drive} {angle} />

  <!-- The front, with its LED and the lever. -->
  <rect x="-80" y="-75" width="9" height="150" rx="1.5" fill="#0d0f10" stroke="#4a555c" />
  <circle cx="-75.5" cy="-58" r="2.4" fill={drive.selected ? '#ff3b30' : '#4a1512'} />
  <rect x="-78.5" y="26" width="6" height={drive.leverClosed ? 7 : 30} rx="2" fill="#c5cdd2" />

  <path class="rail" d="M70-7h58M70 7h58" />
  <rect x="82" y="16" width="36" height="36" rx="5" fill="#30373b" stroke="#14181a" />
  <g transform="translate(100 29) rotate({-place * DEGREES_A_STEP})">
    <circle r="8.4" fill="#d8b45a" stroke="#6d571d" stroke-width="0.6" />
    <path d="M0 0v-8" stroke="#3a2e0d" stroke-width="1.6" />
  </g>
  <g transform="translate({radiusOf(place)})">
    <path d="M-4-5h18l8-5h44v20H22l-8-5H-4z" fill="#e9e4d4" stroke="#55524a" stroke-width="0.6" />
    <path d="M38 10v10.3h27V10" fill="none" stroke="#e9e4d4" stroke-width="1.4" />
    <!-- The flag that breaks the light barrier over track 0. -->
    <path d="M{108.4 - radiusOf(0)}-10v-13h-7v13z" fill="#14181a" />
    <rect
      class="head {concealed ? 'idle' : mechanism.head}"
      x="-3"
      y="-3"
      width="6"
      height="6"
      rx="1"
    />
    {#if !concealed}<text class="side" x="41" y="2.4">
        {mechanism.side ? m.inside_upper_head() : m.inside_lower_head()}
      </text>{/if}
  </g>

  <LightBarrier {...INDEX_SENSOR} lit={!concealed && lightPasses} />
  <LightBarrier {...NOTCH} lit={!concealed && powered && !mechanism.notchCovered} />
  <LightBarrier x={108} y={-22} lit={!concealed && powered && cylinder > 0} />

  {#each labels as { text, x, y, line }, index (index)}
    <path class="leader" d={line} />
    <text {x} {y}>{text}</text>
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    height: 100%;
  }

  .chassis {
    fill: #a9b1b6;
    stroke: #d5dbde;
  }

  .rail {
    stroke: #5d666b;
    stroke-width: 2.5;
  }

  .head {
    fill: #555;
    stroke: #14181a;
    stroke-width: 0.6;
  }

  .reading {
    fill: var(--level-low);
  }

  .writing {
    fill: var(--level-high);
  }

  .leader {
    stroke: #fff;
    stroke-width: 0.5;
  }

  text {
    fill: var(--mat-ink);
    font: 500 7.5px var(--font-panel);
    text-anchor: middle;
  }

  .side {
    fill: var(--mat-deep);
  }
</style>
