<!-- @component The large views: two at a time, with tabs to choose them if there are more. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Equipment } from '$lib/course/worksheet';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { EQUIPMENT_NAMES } from './equipment';
  import EquipmentView from './EquipmentView.svelte';

  const { views, stacked }: { views: readonly Equipment[]; stacked: boolean } = $props();
  const { hands } = useLab();

  const IN_OPENED_DRIVE = /^([AB]\.TP|adjuster |drive-(jumpers|cable)$|clean$)/;

  let chosen = $state.raw<readonly Equipment[]>([]);
  const panes = $derived(
    [...new Set([...chosen.filter((view) => views.includes(view)), ...views])].slice(0, 2),
  );

  /** A view that is in the other pane changes places with this one's. */
  function choose(pane: number, view: Equipment): void {
    chosen = panes.map((other, index) =>
      index === pane ? view : other === view ? panes[pane] : other,
    );
  }

  const viewOf = (name: string): string => (IN_OPENED_DRIVE.test(name) ? 'service' : name);

  $effect(() => {
    const wanted = views.find((view) => hands.spotlit.some((name) => viewOf(name) === view));
    untrack(() => wanted && !panes.includes(wanted) && choose(1, wanted));
  });
</script>

<div class="room">
  <div class="panes" class:stacked>
    {#each panes as view, pane (view)}
      <div class="pane" class:wide={view === 'terminal'}>
        {#if views.length > 2}
          <div class="tabs" role="group" aria-label={m.pane({ number: pane + 1 })}>
            {#each views as tab (tab)}
              <button aria-pressed={tab === view} onclick={() => choose(pane, tab)}>
                {EQUIPMENT_NAMES[tab]()}
              </button>
            {/each}
          </div>
        {/if}
        <div class="view"><EquipmentView item={view} /></div>
      </div>
    {/each}
  </div>
</div>

<style>
  .room {
    display: flex;
    flex: auto;
    min-width: 0;
  }

  .panes {
    display: flex;
    flex: auto;
    gap: 8px;
    min-width: 0;
  }

  .stacked {
    flex-direction: column;

    .pane {
      flex-grow: 1;
      min-height: 240px;
    }
  }

  .pane {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
  }

  .wide {
    flex-grow: 1.15;
  }

  .view {
    position: relative;
    flex: auto;
  }

  .tabs {
    display: flex;
    flex-wrap: wrap;
    margin: -4px 0 4px;
  }

  button {
    min-height: 26px;
    padding: 0 0.45em;
    border: 0;
    border-bottom: 2px solid transparent;
    background: none;
    color: var(--mat-ink-soft);
    font: 500 0.875rem var(--font-panel);

    &:hover,
    &[aria-pressed='true'] {
      color: var(--mat-ink);
    }

    &[aria-pressed='true'] {
      border-color: var(--level-low);
    }
  }

  @media (min-width: 601px) {
    .room:not(:has(.stacked)) {
      container: panes / size;
    }
  }

  /* On an upright tablet two views are larger one above the other. */
  @container panes (orientation: portrait) and (height > 600px) {
    .panes {
      flex-direction: column;
    }

    .wide {
      flex-grow: 1;
    }
  }

  @media (max-width: 600px) {
    .panes {
      flex-direction: column;
    }

    .panes .pane {
      flex: 0 0 300px;
    }
  }
</style>
