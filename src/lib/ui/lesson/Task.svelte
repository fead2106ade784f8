<!-- @component One task of the sheet's worksheet.ts, with its help. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { PlacedCell } from '$lib/course/grading';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import CellField from './CellField.svelte';
  import Deviations from './Deviations.svelte';
  import Help from './Help.svelte';
  import RichText from './RichText.svelte';
  import { useSheetWork } from './sheet-work.svelte';
  import TaskGrid from './TaskGrid.svelte';
  import TaskItem from './TaskItem.svelte';

  /** With children, the task is answered in that figure instead of in fields. */
  const { id, children }: { id: string; children?: Snippet } = $props();
  const { assignments } = useLab();
  const work = useSheetWork();
  const titleId = $props.id();

  const task = $derived(work.entry.sheet.tasks.find((other) => other.id === id)!);
  const cells = $derived(work.cellsOf(id));
  const open = $derived(cells.filter((cell) => !work.isRight(cell)));
  const helped = $derived(open.find((cell) => cell === work.helping?.cell));
  const cellAt = (cellId: string): PlacedCell => cells.find((cell) => cell.id === cellId)!;
  const hints = $derived(assignments.hintsAllowed(work.key));

  /** Without hints the button says why, and that does not count as one. */
  function help(cell: PlacedCell): void {
    if (hints) work.askForHint(cell);
    else work.helping = { cell };
  }
</script>

<section aria-labelledby={titleId} class:complete={open.length === 0}>
  <header>
    <h2 id={titleId}><RichText text={task.title} /></h2>
    {#if open.length > 0}
      <button class="hint" disabled={!work.ready} onclick={() => help(helped ?? open[0])}>
        <Icon name="bulb" />{hints ? m.hint() : m.assignment_no_hints()}
      </button>
    {/if}
    <span class="count">
      {#if open.length === 0}<Icon name="check" />{/if}
      {cells.length - open.length}/{cells.length}
    </span>
  </header>

  {#if children}
    <div class="figure">{@render children()}</div>
    {#if helped}<Help cell={helped} />{/if}
  {:else if 'items' in task}
    <ol>
      {#each task.items as item, index (item.id)}
        <TaskItem label={item.label} cell={cells[index]} />
      {/each}
    </ol>
  {:else}
    <TaskGrid {task}>
      {#snippet cell(cellId, name)}<CellField cell={cellAt(cellId)} {name} />{/snippet}
    </TaskGrid>
    {#if helped}<Help cell={helped} />{/if}
  {/if}
  <Deviations {cells} />
</section>

<style>
  section {
    margin: 1.2rem -0.5rem 1.5rem;
    padding-bottom: 0.3rem;
    border: 1px solid var(--rule);
    border-radius: 10px;
    background: var(--card);
    box-shadow: 0 1px 2px #0000000d;
  }

  .complete {
    border-color: var(--right-edge);

    .count {
      color: var(--right);
      font-weight: 600;
    }
  }

  header {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: 2.5rem;
    padding: 0.35rem 0.8rem 0.2rem;
  }

  h2 {
    flex: auto;
    margin: 0;
    font-size: 0.9375rem;
    font-weight: 650;
    line-height: 1.3;
  }

  .count,
  .hint {
    flex: none;
    color: var(--ink-soft);
    font-size: 0.8125rem;
    font-variant-numeric: tabular-nums;
  }

  .hint {
    display: flex;
    align-items: center;
    gap: 0.25em;
    padding: 0.2rem 0.45rem;
    border: 0;
    border-radius: 6px;
    background: none;

    &:hover {
      background: var(--hint-wash);
      color: var(--hint);
    }
  }

  .figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.45rem;
    padding: 0.3rem 0.8rem 0.5rem;
    font-size: 0.875rem;

    :global(p) {
      margin: 0;
    }
  }

  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
