<!-- @component What one learner has entered on a sheet, cell by cell. -->
<script lang="ts">
  import type { SheetGrade } from '$lib/course/class/grades';
  import { labelledCells } from '$lib/course/class/mistakes';
  import { plain, WORDS } from '$lib/course/class/words';
  import type { Worksheet } from '$lib/course/worksheet';
  import { m, say } from '../i18n';
  import './table.css';

  const { sheet, grade }: { sheet: Worksheet; grade: SheetGrade } = $props();
</script>

<table class="grades">
  <thead>
    <tr>
      <th scope="col">{m.teacher_cell()}</th>
      <th scope="col">{m.teacher_entry()}</th>
      <th scope="col">{say(WORDS.rightValue)}</th>
      <th scope="col">{say(WORDS.hints)}</th>
    </tr>
  </thead>
  {#each sheet.tasks as task (task.id)}
    <tbody>
      <tr><th scope="rowgroup" colspan="4" class="task">{say(plain([task.title]))}</th></tr>
      {#each labelledCells(task) as { id, label, solution } (id)}
        {@const { right, value = '', hints = 0, shown, misses = [] } = grade.get(id) ?? {}}
        <tr>
          <th scope="row">{say(label)}</th>
          <td>
            {#if right}
              <b class="right">{m.teacher_right()}</b>
            {:else if misses.length > 0}
              <b class="wrong">{m.teacher_wrong()}</b>
            {:else}
              {m.teacher_open()}
            {/if}
            {say(value)}
            {#if !right}<small>{say(misses.at(-1)?.hint ?? '')}</small>{/if}
          </td>
          <td>{say(plain([solution]))}</td>
          <td>
            {hints || ''}
            {#if shown}<b class="wrong">{say(WORDS.shown)}</b>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  table {
    margin-bottom: 0.8rem;
  }

  b,
  .task {
    font-weight: 600;
  }

  small {
    display: block;
    max-width: 16rem;
    color: var(--ink-soft);
  }

  .right {
    color: var(--right);
  }

  .wrong {
    color: var(--wrong);
  }
</style>
