<!--
  @component In a debriefing: what was amiss with the cells that did not count. Without it, the
  right level from the wrong pin would be crossed out beside the very same letter.
-->
<script lang="ts">
  import { cellsOfTask, type SheetRecord, verdictOn } from '$lib/course/grading';
  import type { Task } from '$lib/course/worksheet';
  import { m, say } from '../i18n';
  import RichText from './RichText.svelte';

  const { task, record }: { task: Task; record: SheetRecord } = $props();

  /** One slip often spoils a whole row, so each cause is named once. */
  const causes = $derived(
    new Set(
      cellsOfTask(task).flatMap((cell) => {
        const miss = verdictOn(cell, record[cell.id])?.miss;
        return miss ? [say(miss)] : [];
      }),
    ),
  );
</script>

{#if causes.size > 0}
  <div>
    <strong>{m.debrief_misses()}</strong>
    <ul>
      {#each causes as cause (cause)}<li><RichText text={cause} /></li>{/each}
    </ul>
  </div>
{/if}

<style>
  div {
    margin: 0 0.5rem;
    padding: 0.45rem 0.7rem;
    border-radius: var(--radius);
    background: var(--hint-wash);
    font-size: 0.84rem;
    line-height: 1.45;
  }

  ul {
    margin: 0.1rem 0 0;
  }
</style>
