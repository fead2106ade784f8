<!-- @component A pin number or test point. A tap shows it on the board or, if live, puts the tool on it. -->
<script lang="ts">
  import type { Anchor } from '$lib/cards/fdc/schematic/drawing';
  import type { Position } from '$lib/cards/fdc/schematic/geometry';
  import { pointing } from '../../board/pointing';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { pointName } from '../../point-name';
  import { useDrawing } from '../live/context';
  import Lettering from './Lettering.svelte';

  interface Props {
    point: string;
    text: string;
    at: Position;
    anchor?: Anchor;
    /** In a circle, as test points are drawn. */
    ringed?: boolean;
    /** It names a pin that another drawing shows. */
    elsewhere?: boolean;
  }
  const { point, text, at, anchor = 'middle', ringed = false, elsewhere = false }: Props = $props();
  const { hands } = useLab();
  const drawing = useDrawing();

  const LETTER_WIDTH = 5.3;
  const SHARE_RIGHT_OF_ANCHOR = { start: 0.5, middle: 0, end: -0.5 };
  const width = $derived(text.length * LETTER_WIDTH);
  const x = $derived(at[0] + width * SHARE_RIGHT_OF_ANCHOR[anchor]);
  const reach = $derived(Math.max(24, width + 4));

  const link = $derived(elsewhere ? drawing.live?.linkTo?.(point) : undefined);
  const label = $derived(
    drawing.live
      ? (link?.label ?? drawing.describe(point))
      : m.schematic_show({ point: pointName(point) }),
  );

  function press(): void {
    if (link) link.follow();
    else if (drawing.live) void hands.touch((hands.hovered = point));
    else hands.pointAt([point]);
  }

  function pressOnKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    event.target?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  }
</script>

<g
  class={{ lit: hands.spotlit.includes(point), link, neutral: ringed && drawing.live }}
  transform="translate({x} {at[1]})"
  role="button"
  tabindex="-1"
  aria-label={label}
  onclick={press}
  onkeydown={pressOnKey}
  {...drawing.live && !link && pointing(hands, point)}
>
  <rect class="reach" x={-reach / 2} y="-8" width={reach} height="16" />
  {#if ringed}
    <circle class="ground" r="7.5" />
  {:else}
    <rect class="ground" x={-width / 2 - 2.5} y="-6.5" width={width + 5} height="13" rx="3" />
  {/if}
  <Lettering {text} at={[0, 0]} anchor="middle" kind="name" />
</g>

<style>
  g {
    color: var(--accent);
    stroke: none;
    cursor: pointer;
    outline: none;
  }

  .link .ground {
    fill: var(--accent-wash);
  }

  /* In green, the test points H and L would pass for levels. */
  .neutral {
    color: var(--ink);

    circle {
      fill: var(--wash);
    }
  }

  .reach {
    fill: transparent;
  }

  circle {
    fill: var(--accent-wash);
    stroke: currentColor;
  }

  g:hover .ground {
    fill: var(--accent-wash);
  }

  g:focus-visible .ground {
    stroke: #2f7de1;
    stroke-width: 2;
  }

  g.lit {
    color: var(--ink);

    .ground {
      fill: var(--spotlight);
    }
  }
</style>
