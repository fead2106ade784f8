<!-- @component Adds repair jobs: drawn by level and symptom, or given by number or link. -->
<script lang="ts">
  import { type Symptom, SYMPTOMS } from '$lib/bench/faults/symptoms';
  import { JOB_LIMIT } from '$lib/course/assignment';
  import { type Level, LEVELS } from '$lib/course/repair/catalogue';
  import { casesFor, drawExercise, type Exercise } from '$lib/course/repair/exercise';
  import { newSeed } from '$lib/course/repair/seed';
  import { m } from '../i18n';
  import { composeLink } from '../navigation';
  import { ticketNumber } from '../repair/job-number';
  import { LEVEL_TEXTS, symptomName } from '../repair/labels';
  import NumberForm from '../repair/NumberForm.svelte';
  import '../repair/repair.css';
  import { jobTitle } from './items';

  let { jobs = $bindable() }: { jobs: readonly Exercise[] } = $props();

  let level = $state<Level | undefined>(1);
  let wished = $state<Symptom>();
  const symptoms = $derived(
    SYMPTOMS.filter((symptom) => casesFor({ level, symptom }).cases.length > 0),
  );
  const symptom = $derived(symptoms.find((other) => other === wished));

  function add(job?: Exercise): void {
    if (job && !jobs.some(({ id }) => id === job.id)) jobs = [...jobs, job];
  }
</script>

<div>
  <p class="workshop-aside">{m.assignment_jobs_lead()}</p>
  {#if jobs.length < JOB_LIMIT}
    <div class="workshop-row">
      <label class="workshop-field">
        {m.assignment_level()}
        <select class="text-field" bind:value={level}>
          <option value={undefined}>{m.assignment_any()}</option>
          {#each LEVELS as each (each)}
            <option value={each}>{each}: {LEVEL_TEXTS[each].title()}</option>
          {/each}
        </select>
      </label>
      <label class="workshop-field">
        {m.assignment_symptom()}
        <select class="text-field" bind:value={() => symptom, (value) => (wished = value)}>
          <option value={undefined}>{m.assignment_any()}</option>
          {#each symptoms as each (each)}<option value={each}>{symptomName(each)}</option>{/each}
        </select>
      </label>
      <button class="button" onclick={() => add(drawExercise({ level, symptom, seed: newSeed() }))}>
        {m.assignment_draw()}
      </button>
    </div>
    <NumberForm button={m.assignment_add()} onlookup={add} />
    <a class="workshop-aside" href={composeLink()} target="_blank">{m.assignment_compose_job()}</a>
  {:else}
    <p role="status">{m.assignment_jobs_full({ limit: JOB_LIMIT })}</p>
  {/if}
  <ul aria-live="polite">
    {#each jobs as job (job.id)}
      <li>
        <span><strong>{ticketNumber(job)}</strong> {jobTitle(job)}</span>
        <button class="button small" onclick={() => (jobs = jobs.filter((other) => other !== job))}>
          {m.assignment_remove()}<span class="visually-hidden">: {ticketNumber(job)}</span>
        </button>
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    width: 100%;
  }

  select {
    font-family: inherit;
  }

  ul {
    margin: 0.4rem 0 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.6rem;
    padding: 0.3rem 0;
    border-top: 1px solid var(--rule);
    font-size: 0.9rem;

    button {
      flex: none;
    }
  }

  strong {
    margin-right: 0.4rem;
    font-family: var(--font-mono);
  }
</style>
