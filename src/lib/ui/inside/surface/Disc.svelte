<!-- @component One side of the disc. It is held still, and the head goes round instead. -->
<script lang="ts">
  import type { MechanismSituation } from '$lib/bench/surface';
  import { SCRATCH_REACH, SCRATCH_WIDTH, type Spot } from '$lib/floppy/damage';
  import {
    cylinderAt,
    DISC_RADIUS,
    HUB_HOLE_RADIUS,
    INDEX_HOLE_DISTANCE,
    radiusOf,
  } from '$lib/floppy/geometry';
  import { m } from '../../i18n';
  import type { TrackMap } from '../../worker/desks/surface-desk';
  import { COLOURS } from './fields';
  import { pointAt, positionAt } from './polar';
  import Ring from './Ring.svelte';

  interface Props {
    tracks: readonly (TrackMap | undefined)[];
    scratches: readonly Spot[];
    head: { cylinder: number; angle: number; doing: MechanismSituation['head'] };
    ontap: (cylinder: number, position: number) => void;
  }
  const { tracks, scratches, head, ontap }: Props = $props();

  const VIEW_BOX = [-DISC_RADIUS, -DISC_RADIUS, 2 * DISC_RADIUS, 2 * DISC_RADIUS].join(' ');
  const recorded = $derived(tracks.filter(Boolean).length);
  /** In per cent of the picture's width. */
  const reach = $derived((50 * radiusOf(head.cylinder)) / DISC_RADIUS);
  const radians = $derived(2 * Math.PI * head.angle);

  function tap({ currentTarget, clientX, clientY }: MouseEvent & { currentTarget: Element }): void {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top].map(
      (at) => ((2 * at) / width - 1) * DISC_RADIUS,
    );
    const radius = Math.hypot(x, y);
    if (radius > HUB_HOLE_RADIUS && radius < DISC_RADIUS) {
      ontap(cylinderAt(radius), positionAt(x, y));
    }
  }

  function scratchPath({ cylinder, position }: Spot): string {
    const end = (tracks: number): string => pointAt(radiusOf(cylinder + tracks), position);
    return `M${end(-SCRATCH_REACH - 0.5)}L${end(SCRATCH_REACH + 0.5)}`;
  }
</script>

<!-- With a keyboard, the same places are reached by the track's button and its fields. -->
<div class="disc" role="presentation" onclick={tap}>
  <svg viewBox={VIEW_BOX} role="img" aria-label={m.inside_disc_picture({ recorded })}>
    <circle r={DISC_RADIUS} fill={COLOURS.blank} />
    <circle r={HUB_HOLE_RADIUS} fill="var(--mat-deep)" />
    <circle cy={-INDEX_HOLE_DISTANCE} r="1.5" fill="#fff" />
    <text y={6 - INDEX_HOLE_DISTANCE}>{m.inside_index()}</text>
    <path d="M0-59v-5M3-61.5h9l-2-1.5m2 1.5l-2 1.5" fill="none" stroke="#fff" stroke-width="0.4" />
    <g fill="none" stroke-width="0.42">
      {#each tracks as track, cylinder (cylinder)}
        {#if track}<Ring {cylinder} {track} />{/if}
      {/each}
    </g>
    <path d={scratches.map(scratchPath).join('')} stroke="#fff" stroke-width={SCRATCH_WIDTH} />
  </svg>
  <!-- A layer of its own, so that the tracks are not painted again as it moves. -->
  <div
    class="head {head.doing}"
    style:translate="{reach * Math.sin(radians)}cqw {-reach * Math.cos(radians)}cqw"
  ></div>
</div>

<style>
  .disc {
    position: relative;
    width: 100%;
    aspect-ratio: 1;
    container-type: inline-size;
    cursor: crosshair;
  }

  svg {
    display: block;
    will-change: transform;
  }

  text {
    fill: #fff;
    font: 500 4.5px var(--font-panel);
    text-anchor: middle;
  }

  .head {
    position: absolute;
    inset: calc(50% - 6px);
    border: 2px solid #fff;
    border-radius: 50%;
    will-change: translate;
  }

  .reading {
    background: var(--mat-accent);
  }

  .writing {
    border-radius: 0;
    background: var(--mat-wrong);
  }
</style>
