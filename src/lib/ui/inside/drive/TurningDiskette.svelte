<!-- @component The diskette, with its jacket seen through, and the hub that clamps it. -->
<script lang="ts">
  import type { DriveSituation } from '$lib/bench/situation';
  import {
    DISC_RADIUS,
    HUB_HOLE_RADIUS,
    INDEX_HOLE_DISTANCE,
    JACKET_SIZE,
    radiusOf,
  } from '$lib/floppy/geometry';
  import { INDEX_SENSOR_DEGREES, NOTCH } from './places';

  const { drive, angle }: { drive: DriveSituation; angle: number } = $props();

  const EDGE = JACKET_SIZE / 2;
  const JACKET = `M${-EDGE} ${-EDGE}H${NOTCH.x - 3}v4h6v-4H${EDGE}V${EDGE}H${-EDGE}z`;
  const LAST_TRACK = 39;
  const { diskette, mechanism } = $derived(drive);
  const degrees = $derived(INDEX_SENSOR_DEGREES + (angle - mechanism.holeWidth / 2) * 360);
</script>

{#if diskette}
  <g transform={drive.upsideDown ? 'scale(1 -1)' : undefined}>
    <path d={JACKET} fill="#1d2022" />
    <circle r={DISC_RADIUS} fill="#4b3626" />
    <circle r={radiusOf(0)} class="track" />
    <circle r={radiusOf(LAST_TRACK)} class="track" />
    <rect x="28" y="-6.5" width="35" height="13" rx="6.5" fill="#7a563a" stroke="#1d2022" />
    <circle r={HUB_HOLE_RADIUS} fill="#4c5459" />
    {#if diskette.writeProtected}
      <rect x={NOTCH.x - 7} y={-EDGE - 0.5} width="14" height="10" fill="#dfe3e5" />
    {/if}
  </g>
{/if}
<g transform="rotate({degrees})">
  {#if diskette}<circle cx={INDEX_HOLE_DISTANCE} r="1.6" fill="#fff" />{/if}
  <circle r={drive.leverClosed ? 16.5 : 11} fill="#e9e4d4" stroke="#55524a" stroke-width="0.6" />
  <path d="M4 0h6.5" stroke="#b3261e" stroke-width="2.4" />
  <circle r="3" fill="#7d868b" />
</g>

<style>
  .track {
    fill: none;
    stroke: #9a7553;
    stroke-width: 0.4;
  }
</style>
