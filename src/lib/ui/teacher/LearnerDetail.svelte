<!-- @component One learner's work on what the table shows. -->
<script lang="ts">
  import { type Column, isSheetColumn, jobLabel, totalOf } from '$lib/course/class/columns';
  import { type Graded, percentOf, type Tally } from '$lib/course/class/grades';
  import { WORDS } from '$lib/course/class/words';
  import { language, m, say } from '../i18n';
  import { describeDefect } from '../repair/fault-texts';
  import Dialog from '../shell/Dialog.svelte';
  import Notices from './Notices.svelte';
  import SheetDetail from './SheetDetail.svelte';

  interface Props {
    learner: Graded;
    columns: readonly Column[];
    onclose: () => void;
  }
  const { learner, columns, onclose }: Props = $props();
  const { name, file, remarks } = $derived(learner);
  const total = $derived(totalOf(learner, columns));
  const date = $derived(
    new Date(learner.date).toLocaleString(language(), { dateStyle: 'medium', timeStyle: 'short' }),
  );
  let opened = $state<Record<string, boolean>>({});

  /** A defect from a file may name a part that this card does not have. */
  function described(defect: string): string {
    try {
      return describeDefect(defect);
    } catch {
      return defect;
    }
  }
</script>

{#snippet figures(tally: Tally)}
  <span class="figures">{m.teacher_tally(tally)}</span>
{/snippet}

<Dialog title={name} wide {onclose}>
  <p>{percentOf(total)} % · {m.teacher_tally(total)}<br />{m.teacher_written({ date, file })}</p>
  <Notices title={m.teacher_remarks({ count: remarks.length })} texts={remarks} />
  {#each columns.filter(isSheetColumn) as { id, title, sheet, gradeOf, tallyOf } (id)}
    {@const grade = gradeOf(learner)}
    {@const tally = tallyOf(learner)}
    {#if grade && tally}
      <details bind:open={opened[id]}>
        <summary>{say(title)} {@render figures(tally)}</summary>
        {#if opened[id]}<SheetDetail {sheet} {grade} />{/if}
      </details>
    {:else}
      <div>{say(title)} <span class="figures">{m.teacher_not_begun()}</span></div>
    {/if}
  {/each}
  {#if learner.exercises.size > 0}<h3>{say(WORDS.repair)}</h3>{/if}
  {#each learner.exercises as [id, grade] (id)}
    <div>
      {say(jobLabel(id))}{grade.defect && `: ${described(grade.defect)}`}
      {@render figures(grade)}
    </div>
  {/each}
  {#snippet buttons()}
    <form method="dialog"><button class="button primary">{m.teacher_close()}</button></form>
  {/snippet}
</Dialog>

<style>
  p {
    margin: 0 0 0.6rem;
  }

  h3 {
    margin: 1rem 0 0.3rem;
    font-size: 1rem;
  }

  summary,
  div {
    overflow: hidden;
    padding: 0.35rem 0;
    border-top: 1px solid var(--rule);
  }

  summary {
    cursor: pointer;
    outline-offset: -2px;
  }

  .figures {
    float: right;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }
</style>
