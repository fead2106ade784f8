<!-- @component One worksheet on paper. A blank one has a page of its own, to be handed out. -->
<script lang="ts">
  import { cellsOf, marksOf } from '$lib/course/grading';
  import { m, say } from '../i18n';
  import PaperTask from './PaperTask.svelte';
  import type { PrintedSheet } from './selection';
  import Signature from './Signature.svelte';

  const { printed, blank }: { printed: PrintedSheet; blank: boolean } = $props();

  const { entry, record, fault } = $derived(printed);
  const { sheet } = $derived(entry);
  const { earned, possible } = $derived(marksOf(cellsOf(sheet), record));
</script>

<section class:blank>
  {#if blank}<Signature />{/if}
  <header>
    <h2>
      {sheet.number}
      {say(sheet.title)}
      {#if fault}({m.print_faulty({ seed: fault })}){/if}
    </h2>
    <span>{m.print_marks({ earned: blank ? '____' : earned, possible })}</span>
  </header>
  {#each sheet.tasks as task (task.id)}
    <PaperTask {sheet} {task} record={blank ? undefined : record} />
  {/each}
</section>

<style>
  section.blank {
    margin: 0 0 14mm;

    @media print {
      margin: 0;

      &:not(:last-of-type) {
        break-after: page;
      }
    }
  }
</style>
