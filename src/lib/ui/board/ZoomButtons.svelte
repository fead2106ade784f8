<!-- @component Out, in, and the whole picture. -->
<script lang="ts">
  import { m } from '../i18n';
  import type { Viewport } from './viewport.svelte';

  const { viewport, wholeLabel }: { viewport: Viewport; wholeLabel: string } = $props();

  const ZOOM_STEP = 1.6;
</script>

{@render zoomButton(m.board_zoom_out(), 'M5 12h14', viewport.zoomed, () =>
  viewport.zoomBy(1 / ZOOM_STEP),
)}
{@render zoomButton(m.board_zoom_in(), 'M5 12h14M12 5v14', viewport.canZoomIn, () =>
  viewport.zoomBy(ZOOM_STEP),
)}
{@render zoomButton(wholeLabel, 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5', viewport.zoomed, () =>
  viewport.showAll(),
)}

{#snippet zoomButton(name: string, icon: string, useful: boolean, onclick: () => void)}
  <!-- Not `disabled`, which would drop the keyboard's focus at the end of the range. -->
  <button class="mat-button zoom" aria-label={name} title={name} aria-disabled={!useful} {onclick}>
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icon} /></svg>
  </button>
{/snippet}

<style>
  .zoom {
    flex: none;
    padding: 0;

    @media (pointer: coarse) {
      min-width: 40px;
      min-height: 34px;
    }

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
