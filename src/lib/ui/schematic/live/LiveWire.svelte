<!-- @component A net in the colour of its level. A tap puts the tool on its nearest pin. -->
<script lang="ts">
  import type { LevelReading } from '$lib/bench/instruments/readings';
  import type { Position } from '$lib/cards/fdc/schematic/geometry';
  import { conductorOf } from '$lib/cards/fdc/schematic/nets';
  import { useLab } from '../../lab';
  import { nearestTap, type Trace } from './traces';
  import './levels.css';

  interface Props {
    trace: Trace;
    junctions: readonly Position[];
    level: LevelReading | undefined;
  }
  const { trace, junctions, level }: Props = $props();
  const { hands } = useLab();

  const d = $derived(trace.paths.map((path) => `M${path.join(' ')}`).join(''));
  const lit = $derived(hands.hovered !== null && conductorOf(hands.hovered) === trace.conductor);

  function pointUnder({ clientX, clientY, currentTarget }: MouseEvent): string {
    const toSheet = (currentTarget as SVGGraphicsElement).getScreenCTM()!.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toSheet);
    return nearestTap(trace.taps, [x, y]).point;
  }
</script>

<!-- The keyboard reaches the same points through their pin numbers. -->
<g
  data-net={trace.conductor}
  data-wire-level={level}
  data-lit={lit || undefined}
  aria-hidden="true"
  onpointerenter={(event) => (hands.hovered = pointUnder(event))}
  onpointerleave={({ pointerType }) => pointerType === 'mouse' && (hands.hovered = null)}
  onclick={(event) => hands.touch((hands.hovered = pointUnder(event)))}
>
  <path class="reach" {d} />
  {#if lit}<path class="glow" {d} />{/if}
  <path class="wire" {d} />
  {#each junctions as [cx, cy] (`${cx} ${cy}`)}<circle {cx} {cy} r="2.6" />{/each}
</g>

<style>
  g {
    color: var(--level, var(--ink));
    cursor: pointer;
    stroke-linecap: round;
  }

  .reach {
    stroke: transparent;
    stroke-width: 13;
    stroke-linecap: butt;
  }

  .glow {
    stroke: var(--net-glow);
    stroke-width: 8;
  }

  .wire {
    stroke: currentColor;
    stroke-width: var(--level-width, 1.1);
    stroke-dasharray: var(--level-dashes, none);
  }

  circle {
    fill: currentColor;
    stroke: none;
  }
</style>
