<!-- @component The learner's own values from an earlier task beside the right ones, and why. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { cellsOfTask, isRight, type PlacedCell } from '$lib/course/grading';
  import NoHints from '../assignment/NoHints.svelte';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import { sheetLink } from '../navigation';
  import Comparison from './Comparison.svelte';
  import { useDebriefed } from './debriefed';
  import Misses from './Misses.svelte';
  import RichText from './RichText.svelte';
  import TaskGrid from './TaskGrid.svelte';

  const {
    sheet,
    task: taskId,
    children,
  }: { sheet: string; task: string; children?: Snippet } = $props();
  const { assignments, progress } = useLab();
  const debriefed = useDebriefed();

  const entry = $derived(debriefed.find((other) => other.sheet.id === sheet)!);
  const task = $derived(entry.sheet.tasks.find(({ id }) => id === taskId)!);
  const cells = $derived(cellsOfTask(task));
  const record = $derived(progress.recordOf(sheet));
  const tried = $derived(cells.some(({ id }) => record[id]?.attempts.length));
  /** A wrong answer does not open it, or any answer would buy the right one. */
  const answered = $derived(cells.every((cell) => cell.kind === 'do' || isRight(cell, record)));
  const strict = $derived(answered ? undefined : assignments.withholdingHints(sheet));
  const cellAt = (cellId: string): PlacedCell => cells.find(({ id }) => id === cellId)!;
</script>

<aside aria-label={say(task.title).replaceAll('`', '')}>
  <header>
    <span>{m.debrief_of()} <a href={sheetLink(entry)}>{entry.sheet.number}</a></span>
    <h2><RichText text={task.title} /></h2>
  </header>

  {#if strict}
    <p class="legend"><NoHints assignment={strict} /> {m.debrief_withheld()}</p>
  {:else if 'items' in task}
    <dl>
      {#each task.items as item, index (item.id)}
        {#if item.cell.kind !== 'do'}
          <div class={item.cell.entry.by}>
            <dt><RichText text={item.label} /></dt>
            <dd><Comparison cell={cells[index]} record={record[cells[index].id]} /></dd>
          </div>
        {/if}
      {/each}
    </dl>
  {:else}
    <TaskGrid {task}>
      {#snippet cell(id)}<Comparison cell={cellAt(id)} record={record[id]} />{/snippet}
    </TaskGrid>
  {/if}

  {#if !strict}
    <p class="legend">{tried ? m.debrief_legend() : m.debrief_untried()}</p>
    <Misses {task} {record} />
    {#if children}<div class="why">{@render children()}</div>{/if}
  {/if}
</aside>

<style>
  aside {
    --wash: var(--rule);
    margin: 1.1rem -0.5rem 1.4rem;
    padding: 0.6rem 0 0.1rem;
    border-radius: 10px;
    background: var(--wash);
  }

  header,
  dl,
  .legend,
  .why {
    padding: 0 0.8rem;
  }

  header span {
    color: var(--ink-soft);
    font-size: 0.75rem;
  }

  h2 {
    margin: 0 0 0.2rem;
    font-size: 0.9375rem;
    font-weight: 650;
    line-height: 1.3;
  }

  dl {
    margin: 0;
    font-size: 0.84rem;
    line-height: 1.35;

    div {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 0.2rem 0.8rem;
      padding: 0.3rem 0;
      border-top: 1px solid var(--rule);
    }

    .choice {
      flex-direction: column;
      align-items: start;
    }
  }

  dd {
    margin: 0;
  }

  .legend {
    margin: 0.3rem 0 0.6rem;
    color: var(--ink-soft);
    font-size: 0.75rem;
    line-height: 1.35;
  }

  .why {
    font-size: 0.92em;
  }
</style>
