<!-- @component A pin's line, negation circle and clock wedge, its number outside and name inside. -->
<script lang="ts">
  import type { IcPin } from '$lib/cards/fdc/schematic/drawing';
  import { ANGLES, isHorizontal, moved, OPPOSITE } from '$lib/cards/fdc/schematic/geometry';
  import { PIN_LENGTH } from '$lib/cards/fdc/schematic/symbols';
  import { ANCHORS, pinNumber } from '../lettering';
  import { useDrawing } from '../live/context';
  import Lettering from './Lettering.svelte';
  import PointButton from './PointButton.svelte';

  const { pin }: { pin: IcPin } = $props();
  const drawing = useDrawing();
  const { point, side, name, negated, clock } = $derived(pin);
  const inwards = $derived(OPPOSITE[side]);
  const edge = $derived(moved(pin.at, inwards, PIN_LENGTH));
  const level = $derived(isHorizontal(side));
</script>

<PointButton
  {point}
  text={pinNumber(point)}
  at={moved(moved(edge, side, negated ? 11 : 9), level ? 'up' : 'right', level ? 7.5 : 9)}
/>
<g transform="translate({edge}) rotate({ANGLES[side]})">
  <!-- In a live drawing the line is part of the wire. -->
  {#if !drawing.live}<path d="M0 0H{PIN_LENGTH}" />{/if}
  {#if negated}<circle cx="3.3" r="2.7" />{/if}
  {#if clock}<path d="M0 -4L-7 0L0 4" />{/if}
</g>
{#if name}
  <Lettering
    text={name}
    at={moved(edge, inwards, clock || !level ? 9 : 4)}
    anchor={ANCHORS[inwards]}
  />
{/if}

<style>
  g {
    pointer-events: none;
  }

  circle {
    fill: var(--card);
  }
</style>
