<!-- @component Finished repair jobs, one line each. -->
<script lang="ts">
  import { type ExerciseWork, marksOfWork } from '$lib/course/repair/work';
  import { m } from '../i18n';
  import { describeDefect } from '../repair/fault-texts';
  import { ticketNumber } from '../repair/job-number';
  import { symptomName } from '../repair/labels';
  import PaperText from './PaperText.svelte';

  const { jobs }: { jobs: readonly ExerciseWork[] } = $props();
</script>

<section>
  <header><h2>{m.print_jobs()}</h2></header>
  <table class="long">
    <thead>
      <tr>
        <th scope="col">{m.print_column_job()}</th>
        <th scope="col">{m.print_column_fault()}</th>
        <th scope="col">{m.print_column_outcome()}</th>
        <th scope="col">{m.print_column_hints()}</th>
        <th scope="col">{m.print_column_marks()}</th>
      </tr>
    </thead>
    <tbody>
      {#each jobs as work (work.exercise.id)}
        {@const { exercise } = work}
        {@const { named, proved, hints, earned, possible } = marksOfWork(work)}
        <tr>
          <th scope="row">{ticketNumber(exercise)}: {symptomName(exercise.symptom)}</th>
          <td><PaperText text={describeDefect(exercise.defect)} /></td>
          <td>{named && proved ? m.repair_solved() : m.repair_given_up()}</td>
          <td>{hints}</td>
          <td>{earned}&nbsp;/&nbsp;{possible}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</section>
