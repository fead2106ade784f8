<!-- @component One task on paper: its table, and below it the scope pictures and programs. -->
<script lang="ts">
  import { cellsOfTask, isCell, type PlacedCell, type SheetRecord } from '$lib/course/grading';
  import type { Text } from '$lib/course/text';
  import type { Task, Worksheet } from '$lib/course/worksheet';
  import BlankCell from './BlankCell.svelte';
  import FilledCell from './FilledCell.svelte';
  import PaperText from './PaperText.svelte';
  import { readsScope } from './scope-picture';
  import ScopeFigure from './ScopeFigure.svelte';

  /** Without a record it is blank. */
  const { sheet, task, record }: { sheet: Worksheet; task: Task; record?: SheetRecord } = $props();

  const cells = $derived(cellsOfTask(task));
  const cellAt = (...path: string[]): PlacedCell =>
    cells.find(({ id }) => id === [task.id, ...path].join('.'))!;

  const lines: readonly { id: string; label: Text }[] = $derived(
    'items' in task ? task.items : task.rows,
  );
  const scopeCells = $derived(
    lines.flatMap(({ id, label }) =>
      cells
        .filter((cell) => `${cell.id}.`.startsWith(`${task.id}.${id}.`) && readsScope(sheet, cell))
        .map((cell) => ({ id, label, attempt: record?.[cell.id]?.attempts.at(-1) })),
    ),
  );
  /** Several values are often read off one picture, which is printed once. */
  const figures = $derived.by(() => {
    const keys = scopeCells.map(({ id, attempt }) => {
      if (record) return attempt?.picture?.join();
      return 'items' in task ? task.id : id;
    });
    return scopeCells.filter((_, index) => keys[index] && keys.indexOf(keys[index]) === index);
  });
  const listings = $derived(
    cells.flatMap(
      ({ id, kind }) => (kind === 'program' && record?.[id]?.attempts.at(-1)?.text) || [],
    ),
  );
</script>

{#snippet answer(cell: PlacedCell)}
  {#if record}
    <FilledCell {cell} record={record[cell.id]} />
  {:else}
    <BlankCell entry={cell.entry} />
  {/if}
{/snippet}

<table>
  <caption><PaperText text={task.title} /></caption>
  {#if 'items' in task}
    <tbody>
      {#each task.items as { id, label, cell } (id)}
        <tr>
          {#if ['choice', 'programming'].includes(cell.entry.by)}
            <td class="sentence" colspan="2">
              <p><PaperText text={label} /></p>
              {@render answer(cellAt(id))}
            </td>
          {:else}
            <th scope="row"><PaperText text={label} /></th>
            <td class="short">{@render answer(cellAt(id))}</td>
          {/if}
        </tr>
      {/each}
    </tbody>
  {:else}
    <thead>
      <tr>
        {#if task.corner}<th scope="col"><PaperText text={task.corner} /></th>{:else}<td></td>{/if}
        {#each Object.entries(task.columns) as [id, heading] (id)}
          <th scope="col"><PaperText text={heading} /></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each task.rows as row (row.id)}
        <tr>
          <th scope="row"><PaperText text={row.label} /></th>
          {#each Object.keys(task.columns) as column (column)}
            {@const content = row.cells[column]}
            <td>
              {#if isCell(content)}
                {@render answer(cellAt(row.id, column))}
              {:else}
                <PaperText text={content ?? '–'} />
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  {/if}
</table>

{#each figures as { label, attempt }, index (index)}
  <ScopeFigure
    label={record || 'rows' in task ? label : undefined}
    scope={attempt?.situation?.scope}
    picture={attempt?.picture}
  />
{/each}
{#each listings as source, index (index)}<pre>{source}</pre>{/each}

<style>
  .short {
    width: 38mm;
  }

  td.sentence {
    text-align: left;

    > :global(:not(p)) {
      margin: 0.8mm 0 0.4mm 4mm;
    }
  }

  p {
    margin: 0;
  }

  pre {
    margin: 2mm 0 0;
    padding-left: 3mm;
    border-left: 1pt solid #999;
    font: 8pt/1.3 var(--font-mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
