<!-- @component The whole circuit diagram, live, a block at a time. It fills its positioned container. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { type DrawingName, DRAWINGS } from '$lib/cards/fdc/schematic';
  import type { IcSymbol } from '$lib/cards/fdc/schematic/drawing';
  import { SHEET_WIDTH } from '$lib/cards/fdc/schematic/geometry';
  import { DRAWING_NAMES, drawingsWithSymbol } from '$lib/cards/fdc/schematic/lookup';
  import { grown } from '../board/geometry';
  import { Viewport } from '../board/viewport.svelte';
  import ZoomButtons from '../board/ZoomButtons.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import Icon from '../shell/Icon.svelte';
  import { captionOf } from './blocks';
  import Datasheet from './datasheet/Datasheet.svelte';
  import { firstBlock } from './lesson-blocks';
  import type { Link } from './live/context';
  import { inSight } from './live/in-sight';
  import Legend from './live/Legend.svelte';
  import NetBar from './live/NetBar.svelte';
  import ZoomedDiagram from './live/ZoomedDiagram.svelte';
  import { blockFor } from './spots';

  const MARGIN = 6;

  const { hands } = useLab();

  let block = $state(firstBlock());
  let selected = $state.raw<IcSymbol>();
  let visible = $state(false);
  /** The point whose net the bar names: the last that the tool was put on, or led here. */
  let chosen = $state<string>();
  let picker: HTMLSelectElement;

  const viewport = $derived(
    new Viewport(grown({ x: 0, y: 0, width: SHEET_WIDTH, height: DRAWINGS[block].height }, MARGIN)),
  );

  function open(next: DrawingName): void {
    if (next === block) return;
    block = next;
    selected = chosen = undefined;
  }

  function turn(by: number): void {
    open(DRAWING_NAMES.at((DRAWING_NAMES.indexOf(block) + by) % DRAWING_NAMES.length)!);
  }

  function follow(next: DrawingName, point: string): void {
    // What had the focus goes with the old block.
    picker.focus({ preventScroll: true });
    open(next);
    hands.hovered = chosen = point;
  }

  function linkTo(point: string): Link | undefined {
    const next = drawingsWithSymbol(point).find((other) => other !== block);
    if (!next) return undefined;
    const label = m.schematic_follow({ point: pointName(point), block: captionOf(next).title });
    return { label, follow: () => follow(next, point) };
  }

  function select(symbol: IcSymbol): void {
    selected = symbol === selected ? undefined : symbol;
  }

  /** A click has reached the drawing's own handlers before it bubbles up to here. */
  function noteTappedPoint(): void {
    chosen = hands.hovered ?? chosen;
  }

  onDestroy(() => (hands.hovered = null));

  $effect(() => {
    const { spotlit } = hands;
    untrack(() => open(blockFor(spotlit, block)));
  });
</script>

<div
  class="schematic"
  role="group"
  aria-label={m.equipment_schematic()}
  {@attach hands.spot('schematic')}
  {@attach inSight((now) => (visible = now))}
>
  <div class="controls">
    <button class="mat-button" aria-label={m.schematic_previous()} onclick={() => turn(-1)}>
      <Icon name="left" />
    </button>
    <select
      class="mat-button"
      aria-label={m.schematic_block()}
      bind:this={picker}
      bind:value={() => block, open}
    >
      {#each DRAWING_NAMES as name, index (name)}
        <option value={name}>{captionOf(name).title} ({index + 1}/{DRAWING_NAMES.length})</option>
      {/each}
    </select>
    <button class="mat-button" aria-label={m.schematic_next()} onclick={() => turn(1)}>
      <Icon name="right" />
    </button>
    <span class="gap"></span>
    <ZoomButtons {viewport} wholeLabel={m.schematic_zoom_fit()} />
  </div>

  <div class="paper">
    <div class="stage" role="presentation" onclick={noteTappedPoint}>
      {#key block}
        <ZoomedDiagram {block} {viewport} live={{ visible, selected, select, linkTo }} />
      {/key}
      {#if selected}
        <div class="datasheet">
          <Datasheet symbol={selected} {visible} onclose={() => (selected = undefined)} />
        </div>
      {/if}
    </div>
    <footer>
      <NetBar point={chosen} {block} onfollow={follow} />
      <div class="key">
        <Legend />
        <small title={m.schematic_reconstruction_why()}>{m.schematic_reconstruction()}</small>
      </div>
    </footer>
  </div>
</div>

<style>
  .schematic {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 4px;
    container-type: inline-size;
  }

  .controls {
    display: flex;
    gap: 4px;

    button {
      padding: 0;
    }
  }

  select {
    display: block;
    text-overflow: ellipsis;
  }

  .gap {
    flex: auto;
  }

  .paper {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    overflow: clip;
    border-radius: 4px;
    background: var(--card);
    color: var(--ink);
  }

  .stage {
    position: relative;
    display: flex;
  }

  .datasheet {
    flex: 0 0 272px;
    overflow: auto;
    border-left: 1px solid var(--rule);
    background: var(--card);
    scrollbar-width: thin;
  }

  footer {
    padding: 0 8px 2px;
    border-top: 1px solid var(--rule);
    background: var(--paper);
  }

  .key {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 0.5em;
  }

  small {
    color: var(--ink-soft);
    font: 500 0.75rem/1.5 var(--font-panel);
  }

  /* With no room beside the drawing, the data sheet lies on top of it. */
  @container (width < 600px) {
    .datasheet {
      position: absolute;
      inset: 0;
      border: 0;
    }
  }
</style>
