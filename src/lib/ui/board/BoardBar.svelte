<!-- @component Under the board: what a tap will do or that the card is out, and the zoom buttons. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { TOOL_LOOKS } from '../bench/equipment';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import type { Viewport } from './viewport.svelte';
  import ZoomButtons from './ZoomButtons.svelte';

  interface Props {
    viewport: Viewport;
    plugged: boolean;
    /** The learner came to the board by keyboard. */
    keyed: boolean;
  }
  const { viewport, plugged, keyed }: Props = $props();
  const { bench, hands } = useLab();

  const finger = new MediaQuery('pointer: coarse');
  const hint = $derived.by(() => {
    if (keyed) return m.board_hint_keys;
    if (hands.takesParts) return m.board_hint_part;
    return finger.current ? m.board_hint_finger : m.board_hint;
  });
</script>

<div class="bar">
  {#if plugged}
    <p>
      {hint({ tool: TOOL_LOOKS[hands.tool].name() })}
    </p>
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
  <ZoomButtons {viewport} wholeLabel={m.board_zoom_fit()} />
</div>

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
</style>
