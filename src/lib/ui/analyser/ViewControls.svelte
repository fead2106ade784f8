<!-- @component Zoom, pan and cursors as buttons. -->
<script lang="ts">
  import { m } from '../i18n';
  import IconButton from './IconButton.svelte';
  import type { Row } from './rows';
  import { timeText } from './texts';
  import { CURSORS, type Viewport } from './viewport.svelte';

  interface Props {
    view: Viewport;
    selected: Row | undefined;
    disabled: boolean;
  }
  const { view, selected, disabled }: Props = $props();
  const DIGITS = 5;
  const shown = (time: number | null): string =>
    time === null || disabled ? '–' : timeText(time, DIGITS);
  const jump = (direction: 1 | -1): void => selected && view.jump(selected, direction);
</script>

<fieldset {disabled}>
  <div>
    <IconButton icon="out" label={m.analyser_zoom_out()} onclick={() => view.zoom(0.5)} />
    <IconButton icon="in" label={m.analyser_zoom_in()} onclick={() => view.zoom(2)} />
    <IconButton icon="all" label={m.analyser_zoom_all()} onclick={() => view.showAll()} />
    <button
      class="mat-button"
      title={m.analyser_close_up()}
      aria-label={m.analyser_close_up()}
      onclick={() => view.closeUp()}
    >
      ns
    </button>
    <IconButton icon="left" label={m.analyser_earlier()} onclick={() => view.pan(-0.4)} />
    <IconButton icon="right" label={m.analyser_later()} onclick={() => view.pan(0.4)} />
  </div>
  <div>
    <IconButton icon="previous" label={m.analyser_previous_edge()} onclick={() => jump(-1)} />
    <IconButton icon="next" label={m.analyser_next_edge()} onclick={() => jump(1)} />
  </div>
  <div>
    {#each CURSORS as name (name)}
      <button
        class="mat-button cursor {name}"
        aria-pressed={view.active === name}
        onclick={() => (view.active = name)}
      >
        <span class="visually-hidden">{m.analyser_cursor()}</span>
        <b>{name}</b>
        {shown(view.cursors[name])}
      </button>
    {/each}
    <output aria-label={m.analyser_distance()}>Δ {shown(view.distance)}</output>
  </div>
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 10px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  div {
    display: flex;
    align-items: center;
    gap: 3px;
  }

  .cursor {
    position: relative;
    justify-content: start;
    min-width: 5.6rem;
    padding-left: 4px;
    font-variant-numeric: tabular-nums;
  }

  b {
    padding: 2px 4px;
    border-radius: 3px;
    background: var(--tool-scope-1);
    color: var(--mat-deep);

    .B & {
      background: var(--tool-scope-2);
    }
  }

  output {
    margin-left: 4px;
    font-weight: 600;
    white-space: nowrap;
  }
</style>
