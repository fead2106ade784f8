<!-- @component The mechanism from above: diskette, carriage, stepper, head loader and sensors. -->
<script lang="ts">
  import type { DriveSituation } from '$lib/bench/situation';
  import { angleAt } from '$lib/bench/surface';
  import { radiusOf } from '$lib/floppy/geometry';
  import { m } from '../../i18n';
  import TurningDiskette from '../../inside/drive/TurningDiskette.svelte';
  import { disketteCylinder } from '../../inside/head-place';
  import { useLab } from '../../lab';
  import { type Layout, SCALE, SPINDLE } from './layouts';

  const { drive, layout }: { drive: DriveSituation; layout: Layout } = $props();
  const { bench } = useLab();

  const angle = $derived(angleAt(drive.mechanism, bench.situation.now));
  const head = $derived(SCALE * radiusOf(disketteCylinder(drive)));
  const loader = $derived(drive.headLoaded ? m.service_head_loaded() : m.service_head_lifted());
</script>

<g
  transform="translate({SPINDLE.x} {SPINDLE.y})"
  role="img"
  aria-label="{m.service_picture({ track: drive.cylinder })} {loader}"
>
  <rect x="-114" y="-151" width="336" height="302" rx="6" fill={layout.casting} stroke="#e3e7e9" />
  <rect x="-107" y="-108" width="214" height="216" rx="4" fill="#0004" />
  <path d="M-107-126H214M-107 126H214M112-144V144" stroke="#0002" stroke-width="3" />
  {#each [-100, 208] as x (x)}
    {#each [-139, 139] as y (y)}<circle cx={x} cy={y} r="4" fill="#2a2f32" stroke="#fff8" />{/each}
  {/each}
  <circle r="31" fill="#4c5459" stroke="#2a2f32" />
  <circle r="12" fill="#c5cdd2" />
  <g transform="scale({SCALE})"><TurningDiskette {drive} {angle} /></g>

  <!-- The front, with its LED and the lever. -->
  <rect x="-123" y="-154" width="13" height="308" rx="2" fill="#0d0f10" stroke="#4a555c" />
  <circle cx="-116.5" cy="-110" r="3.6" fill={drive.selected ? '#ff3b30' : '#4a1512'} />
  <rect x="-121" y="40" width="9" height={drive.leverClosed ? 11 : 46} rx="3" fill="#c5cdd2" />

  <!-- The index sensor on its bracket. -->
  <path d="M-5-92h32v32l-9 24H4l-9-24z" fill="#c9cfd2" stroke="#3c4347" />
  <rect x="4" y="-46" width="14" height="14" rx="2" fill="#14181a" />

  <g transform="scale(1 {layout.stepperSide})">
    <path d="M108-9h72M108 9h72" stroke="#4c5459" stroke-width="4" />
    <path d="M160 22v30" stroke="#3c4347" stroke-width="9" />
    <path d="M118 78h84" stroke="#858d92" stroke-width="18" stroke-linecap="round" />
    <rect
      x="126"
      y="44"
      width="68"
      height="68"
      rx={layout.roundStepper ? 34 : 9}
      fill="#30373b"
      stroke="#14181a"
      stroke-width="2"
    />
    <circle cx="160" cy="78" r="25" fill="#9a8040" stroke="#14181a" />

    <g transform="translate({head})" stroke="#55524a">
      <path d="M-7-8h24l12-8h62v32H29l-12-8H-7z" fill={layout.carriage} />
      <path d="M48 16v8h56v-8H91" fill="none" stroke="#eef1f2" stroke-width="2" />
      <!-- The flag that breaks the light barrier over track 0. -->
      <path d="M62-16v-24h12v24z" fill="#14181a" />
      <rect x="-5" y="-5" width="10" height="10" rx="1.5" fill="#f6f2e4" />
      <path d="M0-4v8" stroke="#14181a" stroke-width="1.5" />
    </g>

    <rect x="140" y="-92" width="40" height="44" rx="3" fill={layout.laminate} stroke="#14181a" />
    <path d="M149-56h22v24h-22z" fill="#14181acc" stroke="#6d7478" />
    <path d="M182-8h14v16h-14z" fill="#d8b45a" stroke="#6d571d" />
  </g>

  <!-- The head loader: its solenoid pulls the bail down. -->
  <g class="loader" class:loaded={drive.headLoaded}>
    <path class="bail" d="M68 112V24h26" />
    <rect x="48" y="112" width="40" height="28" rx="3" fill="#b5652d" stroke="#3a2410" />
    <path d="M52 126h32" stroke="#e39a5c" stroke-width="24" stroke-dasharray="1 2" />
    <circle cx="36" cy="137" r="4" />
    <text x="27" y="137">{loader}</text>
  </g>
</g>

<style>
  .bail {
    fill: none;
    stroke: #d5dbde;
    stroke-width: 6;
    stroke-linejoin: round;
    translate: 0 8px;
    filter: drop-shadow(3px 4px 1px #000a);
    transition: translate 0.1s;
  }

  .loader circle {
    fill: #3c4347;
    stroke: #14181a;
  }

  .loaded {
    .bail {
      translate: 0;
      filter: none;
    }

    circle {
      fill: var(--level-low);
    }
  }

  text {
    fill: #14181a;
    text-anchor: end;
  }
</style>
