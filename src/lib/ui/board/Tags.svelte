<!-- @component Captions beside their places on the board. They keep their size at any zoom. -->
<script lang="ts">
  import { arrange, type Caption } from './captions';
  import { centreOf } from './geometry';
  import type { Viewport } from './viewport.svelte';

  interface Props {
    captions: readonly Caption[];
    viewport: Viewport;
    lit?: boolean;
  }
  const { captions, viewport, lit = false }: Props = $props();

  const tags = $derived(
    arrange(
      captions.map(({ text, box }) => ({ text, box: viewport.toPixels(box) })),
      { x: 0, y: 0, width: viewport.width, height: viewport.height },
    ),
  );
</script>

{#each tags as { text, box } (text)}
  {@const { x, y } = centreOf(box)}
  {@const [plain, activeLow] = text.split(/(?<=, )\//)}
  <div class={{ lit }} style:left="{x}px" style:top="{y}px" aria-hidden="true">
    {plain}{#if activeLow}<span class="overline">{activeLow}</span>{/if}
  </div>
{/each}

<style>
  div {
    position: absolute;
    padding: 0 7px;
    border-radius: 5px;
    background: var(--card);
    color: var(--ink);
    font: 600 12px/22px var(--font-text);
    white-space: nowrap;
    box-shadow: 0 1px 4px #000a;
    translate: -50% -50%;
    pointer-events: none;
  }

  .lit {
    background: var(--spotlight);
  }
</style>
