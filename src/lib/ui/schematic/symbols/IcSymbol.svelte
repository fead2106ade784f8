<!-- @component A gate or a box after IEC 60617, with its pins. -->
<script lang="ts">
  import type { IcSymbol, Mark } from '$lib/cards/fdc/schematic/drawing';
  import { typeOf } from '$lib/cards/fdc/schematic/parts';
  import { TOOL_LOOKS } from '../../bench/equipment';
  import { activates } from '../../board/activation';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { useDrawing } from '../live/context';
  import IcPin from './IcPin.svelte';
  import Lettering from './Lettering.svelte';

  /** `missing` while its socket is empty. */
  const { symbol, missing }: { symbol: IcSymbol; missing: boolean } = $props();
  const { hands } = useLab();
  const drawing = useDrawing();
  const { part, corner, width, height, qualifier, marks, pins } = $derived(symbol);
  const middle = $derived(corner[0] + width / 2);
  const hasPinsOnTop = $derived(pins.some(({ side }) => side === 'up'));

  const forTool = $derived(hands.takesParts && !missing);
  const asButton = $derived(
    drawing.live && {
      ...activates(() => (forTool ? hands.touchPart(part) : drawing.live?.select(symbol))),
      tabindex: -1,
      role: 'button',
      'aria-label': forTool
        ? `${TOOL_LOOKS[hands.tool].name()}: ${part}`
        : m.schematic_datasheet({ ic: part }),
      'aria-pressed': forTool ? undefined : drawing.live.selected === symbol,
    },
  );

  const MARKS: Readonly<Record<Mark, string>> = {
    schmitt: 'M-7 4H2.5V-4M7 -4H-2.5V4',
    driver: 'M-9 -4L-2 0L-9 4Z',
    'open-collector': 'M5 -4L8.5 0L5 4L1.5 0ZM1.5 4H8.5',
    monoflop: 'M-9 4H-4V-4H4V4H9',
    'three-state': 'M-6 -4L-13 0L-6 4ZM-3 -4L4 0L-3 4ZM8 -3.5H16L12 3.5Z',
  };
</script>

<g class={{ missing, lit: hands.spotlit.includes(part) }}>
  <rect x={corner[0]} y={corner[1]} {width} {height} {...asButton} />
  <Lettering
    text={part}
    detail={typeOf(part)}
    at={[middle, hasPinsOnTop ? corner[1] + height + 9 : corner[1] - 8]}
    anchor="middle"
    kind="name"
  />
  <Lettering text={qualifier} at={[middle, corner[1] + 12]} anchor="middle" kind="name" />
  {#each marks as mark (mark)}
    <path d={MARKS[mark]} transform="translate({middle} {corner[1] + 12})" />
  {/each}
  {#each pins as pin (pin)}
    <IcPin {pin} />
  {/each}
</g>

<style>
  g {
    stroke: currentColor;
  }

  rect {
    fill: var(--body-fill);
    stroke-width: 1.4;
  }

  path {
    stroke-width: 1;
    pointer-events: none;
  }

  .missing {
    color: #69716d;

    rect {
      fill: var(--card);
      stroke-width: 1;
      stroke-dasharray: 4 2;
    }
  }

  .lit {
    color: var(--ink);

    rect {
      fill: color-mix(in srgb, var(--spotlight) 55%, white);
    }
  }

  g rect[role='button'] {
    outline: none;
    cursor: pointer;

    &:hover,
    &[aria-pressed='true'] {
      fill: var(--accent-wash);
      stroke: var(--accent);
      stroke-width: 2.2;
    }

    &:focus-visible {
      stroke: #2f7de1;
      stroke-width: 3;
    }
  }
</style>
