<!-- @component A resistor, capacitor, diode, crystal, switch or jumper. -->
<script lang="ts">
  import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
  import type { TwoPole, TwoPoleKind } from '$lib/cards/fdc/schematic/drawing';
  import { ANGLES, isHorizontal, moved } from '$lib/cards/fdc/schematic/geometry';
  import { valueOf } from '$lib/cards/fdc/schematic/parts';
  import { TWO_POLE_REACH } from '$lib/cards/fdc/schematic/symbols';
  import { activates } from '../../board/activation';
  import { pointing } from '../../board/pointing';
  import { useLab } from '../../lab';
  import { ANCHORS, formatQuantity } from '../lettering';
  import { useDrawing } from '../live/context';
  import Lettering from './Lettering.svelte';

  interface Props {
    symbol: TwoPole;
    /** For a switch or jumper. */
    closed: boolean;
    missing?: boolean;
    /** Ohms or farads, if another value has been soldered in. */
    changedTo?: number;
  }
  const { symbol, closed, missing = false, changedTo }: Props = $props();
  const { hands } = useLab();
  const drawing = useDrawing();
  const { kind, part, centre, direction, labelSide, pins } = $derived(symbol);

  /** Drawn with the first pin on the left. `gap` and `girth` are half its length and width. */
  const SHAPES: Readonly<Record<TwoPoleKind, { gap: number; girth: number; path: string }>> = {
    resistor: { gap: 11, girth: 4, path: 'M-11 -4H11V4H-11Z' },
    capacitor: { gap: 2.5, girth: 8, path: 'M-2.5 -8V8M2.5 -8V8' },
    electrolytic: { gap: 2.5, girth: 8, path: 'M-2.5 -8V8M2.5 -8V8M-11 6H-6M-8.5 3.5V8.5' },
    diode: { gap: 5, girth: 6, path: 'M-5 -6L5 0L-5 6ZM5 -6V6M-5 0H5' },
    crystal: { gap: 6, girth: 8, path: 'M-6 -6V6M6 -6V6M-3 -8H3V8H-3Z' },
    switch: { gap: 9, girth: 6, path: '' },
    jumper: { gap: 7, girth: 6, path: '' },
  };
  const { gap, girth, path } = $derived(SHAPES[kind]);

  const quantity = $derived(valueOf(part));
  const amount = $derived(changedTo ?? quantity?.amount ?? 0);
  const changed = $derived(
    quantity && formatQuantity({ ...quantity, amount }) !== formatQuantity(quantity),
  );
  const value = $derived(quantity ? formatQuantity({ ...quantity, amount }) : undefined);
  const lit = $derived(
    hands.spotlit.some((name) => name === part || pins.some(({ point }) => point === name)),
  );
</script>

<g class={{ missing }} transform="translate({centre}) rotate({ANGLES[direction]})">
  {#if lit}<rect class="lit" x="-14" y="-9" width="28" height="18" rx="4" />{/if}
  <path d="M{-TWO_POLE_REACH} 0H{-gap}M{gap} 0H{TWO_POLE_REACH}" />
  {#if kind === 'switch'}
    <path class="body" d="M{gap} 0L{-gap - 1} {closed ? 2.5 : 7}" />
    <path d="M{-gap} 0V2.5" />
  {:else if kind === 'jumper'}
    {#if closed}<path class="bridge" d="M{-gap} 0H{gap}" />{/if}
    <circle cx={-gap} r="2.4" />
    <circle cx={gap} r="2.4" />
  {:else}
    <path class={['body', { changed }]} d={path} />
  {/if}
  {#if drawing.live && part in FDC_PASSIVES}
    {#each pins as { point }, index (point)}
      <rect
        class="lead"
        x={(index - 1) * TWO_POLE_REACH}
        y="-9"
        width={TWO_POLE_REACH}
        height="18"
        rx="3"
        role="button"
        aria-label={drawing.describe(point)}
        {...activates(() => hands.touch((hands.hovered = point)))}
        {...pointing(hands, point)}
        tabindex="-1"
      />
    {/each}
  {/if}
</g>

{#if kind === 'switch'}
  <!-- Switches stand close above each other, so the name goes over the lead. -->
  <Lettering text={part} at={[centre[0] - 18, centre[1] - 7]} anchor="end" kind="name" />
{:else if labelSide && isHorizontal(labelSide)}
  {@const at = moved(centre, labelSide, girth + 3)}
  {@const anchor = ANCHORS[labelSide]}
  <Lettering text={part} at={moved(at, 'up', value ? 6 : 0)} {anchor} kind="name" />
  {#if value}<Lettering text={value} at={moved(at, 'down', 6)} {anchor} kind="aside" />{/if}
{:else if labelSide}
  {@const at = moved(centre, labelSide, girth + 8)}
  <Lettering text={part} detail={value} {at} anchor="middle" kind="name" />
{/if}

<style>
  .body {
    fill: var(--body-fill);
    stroke-width: 1.3;
  }

  .missing {
    --body-fill: none;
    stroke-dasharray: 2 2;
    opacity: 0.45;
  }

  .changed {
    fill: var(--accent-wash);
    stroke: var(--accent);
    stroke-width: 1.8;
  }

  .bridge {
    stroke-width: 3;
  }

  circle {
    fill: var(--card);
  }

  .lead {
    outline: none;
    fill: transparent;
    stroke: none;
    cursor: pointer;

    &:focus-visible {
      stroke: #2f7de1;
      stroke-width: 2;
    }
  }

  .lit {
    fill: var(--spotlight);
    stroke: none;
  }
</style>
