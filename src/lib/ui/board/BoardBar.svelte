<!-- @component Under the board: what a tap will do or that the card is out, and the zoom buttons. -->
<script lang="ts">
  import { TOOL_LOOKS } from '../bench/equipment';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import type { Viewport } from './viewport.svelte';

  const { viewport, plugged }: { viewport: Viewport; plugged: boolean } = $props();
  const { bench, hands } = useLab();

  const ZOOM_STEP = 1.6;
</script>

<div class="bar">
  {#if plugged}
    <p>{m.board_hint({ tool: TOOL_LOOKS[hands.tool].name() })}</p>
  {:else}
    <p class="out" role="status"><Icon name="warning" /> {m.board_unplugged()}</p>
    <button
      class="mat-button"
      onclick={() => bench.act({ kind: 'plug', card: 'fdc' })}
      {@attach hands.spot('card fdc')}
    >
      {m.board_plug()}
    </button>
  {/if}
  {@render zoomButton(m.board_zoom_out(), 'M5 12h14', viewport.zoomed, () =>
    viewport.zoomBy(1 / ZOOM_STEP),
  )}
  {@render zoomButton(m.board_zoom_in(), 'M5 12h14M12 5v14', viewport.canZoomIn, () =>
    viewport.zoomBy(ZOOM_STEP),
  )}
  {@render zoomButton(
    m.board_zoom_fit(),
    'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
    viewport.zoomed,
    () => viewport.showAll(),
  )}
</div>

{#snippet zoomButton(name: string, icon: string, useful: boolean, onclick: () => void)}
  <!-- Not `disabled`, which would drop the keyboard's focus at the end of the range. -->
  <button class="mat-button zoom" aria-label={name} title={name} aria-disabled={!useful} {onclick}>
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon} /></svg>
  </button>
{/snippet}

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 4px;
  }

  p {
    flex: auto;
    margin: 0 4px 0 8px;
    color: var(--mat-ink-soft);
    font-size: 0.75rem;
    line-height: 1.15;
  }

  .out {
    color: var(--spotlight);
    font-weight: 600;
  }

  button {
    flex: none;
  }

  .zoom {
    padding: 0;

    &[aria-disabled='true'] {
      opacity: 0.45;
      cursor: default;
    }
  }

  svg {
    width: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
