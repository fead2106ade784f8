<!-- @component A cell, as its kind is filled: typed, chosen, measured, done or programmed. -->
<script lang="ts">
  import type { PlacedCell } from '$lib/course/grading';
  import { m, say } from '../i18n';
  import Icon from '../shell/Icon.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import ProgramField from './ProgramField.svelte';
  import { useSheetWork } from './sheet-work.svelte';
  import TypedField from './TypedField.svelte';

  const { cell, name }: { cell: PlacedCell; name: string } = $props();
  const work = useSheetWork();

  const verdict = $derived(work.verdictOn(cell));
  const state = $derived(verdict && (verdict.right ? 'right' : 'wrong'));
  const rightName = $derived(verdict?.deviates ? m.cell_deviates : m.cell_right);
  const stateName = $derived(state && { right: rightName, wrong: m.cell_wrong }[state]());
</script>

<div
  class={[
    'cell',
    cell.entry.by,
    { helped: work.helping?.cell === cell, deviates: verdict?.deviates },
  ]}
  data-cell={cell.id}
  data-state={state ?? 'open'}
>
  {#if cell.entry.by === 'typing'}
    <TypedField {cell} {name} unit={cell.entry.unit} placeholder={cell.entry.placeholder} />
  {:else if cell.entry.by === 'instrument'}
    <button
      class="field"
      aria-label="{name}: {verdict ? say(verdict.value) : m.record_reading()}"
      title={verdict?.right ? undefined : m.record_reading()}
      disabled={!work.ready}
      onclick={() => work.submit(cell)}
    >
      {#if verdict}{say(verdict.value)}{:else}<Icon name="probe" />{/if}
    </button>
  {:else if cell.entry.by === 'programming'}
    <ProgramField {cell} />
  {:else if cell.entry.by === 'doing'}
    <span class="tick" role="img" aria-label={state ? m.step_done() : m.step_open()}>
      {#if state}<Icon name="check" />{/if}
    </span>
  {:else}
    <ChoiceField {cell} {name} options={cell.entry.options} />
  {/if}
  {#if state && !['doing', 'choice', 'programming'].includes(cell.entry.by)}
    <span class="badge" aria-hidden="true">
      <Icon name={state === 'right' ? 'check' : 'cross'} />
    </span>
  {/if}
  <span class="visually-hidden" role="status">{stateName ? `${name}: ${stateName}` : ''}</span>
</div>

<style>
  .cell {
    --edge: var(--field-edge);
    --fill: var(--card);
    --mark: var(--ink);
    position: relative;
    display: inline-flex;
    flex: none;
    vertical-align: middle;

    &[data-state='right'] {
      --edge: var(--right-edge);
      --fill: var(--right-wash);
      --mark: var(--right);
    }

    &[data-state='wrong'] {
      --edge: var(--wrong);
      --fill: var(--wrong-wash);
      --mark: var(--wrong);
    }

    &.deviates {
      --edge: var(--hint);
      --fill: var(--hint-wash);
      --mark: var(--hint);
    }

    &.helped:not(.choice, .doing, .programming, [data-state='right']) {
      border-radius: 6px;
      box-shadow: 0 0 0 3px var(--spotlight);
    }

    :global(.field) {
      min-height: 30px;
      border: 1px solid var(--edge);
      border-radius: 6px;
      background: var(--fill);
      color: var(--mark);
      font: 600 0.8125rem var(--font-mono);
    }
  }

  .doing {
    order: -1;
  }

  button {
    min-width: var(--cell-width, 3.4rem);
    padding: 0 0.3rem;
    white-space: nowrap;
  }

  [data-state='open'] > button.field {
    border-style: dashed;
    color: var(--accent);

    &:hover {
      background: var(--accent-wash);
    }
  }

  .tick,
  .badge {
    display: grid;
    place-content: center;
    border-radius: 50%;
    color: var(--on-solid);
  }

  .tick {
    width: 20px;
    height: 20px;
    border: 1.5px solid var(--edge);
    font-size: 11px;

    [data-state='right'] & {
      border: 0;
      background: var(--right);
    }
  }

  .badge {
    position: absolute;
    top: -4px;
    right: -3px;
    width: 12px;
    height: 12px;
    background: var(--mark);
    font-size: 7.5px;
    pointer-events: none;
  }
</style>
