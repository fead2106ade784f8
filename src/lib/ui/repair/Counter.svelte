<!-- @component Where a learner takes a new job, or goes back to an earlier one. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { goto } from '$app/navigation';
  import { LEVELS } from '$lib/course/repair/catalogue';
  import { marksOfWork } from '$lib/course/repair/work';
  import type { StoredExercise } from '$lib/store/database';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { composeLink, repairLink } from '../navigation';
  import { ticketNumber } from './job-number';
  import { LEVEL_TEXTS, symptomName } from './labels';
  import NumberForm from './NumberForm.svelte';

  const { problem }: { problem?: string } = $props();
  const { storage } = useLab();

  let earlier = $state.raw<readonly StoredExercise[]>([]);
  onMount(async () => (earlier = (await storage.read((store) => store.loadExercises())) ?? []));
</script>

<svelte:head><title>{m.repair_title()} · MFA Lab</title></svelte:head>

<main class="workshop-page">
  <h1>{m.repair_title()}</h1>
  <p class="lead">{m.repair_lead()}</p>
  {#if problem}<p class="workshop-problem" role="alert">{problem}</p>{/if}

  <div class="levels">
    {#each LEVELS as level (level)}
      <section>
        <span class="level">{m.repair_level({ level })}</span>
        <h2>{LEVEL_TEXTS[level].title()}</h2>
        <p>{LEVEL_TEXTS[level].holds()}</p>
        <a class="button primary" href={repairLink(`level=${level}`)}>
          {m.repair_take_job()}<span class="visually-hidden">: {m.repair_level({ level })}</span>
        </a>
      </section>
    {/each}
  </div>

  <p class="workshop-aside">{m.repair_number_lead()}</p>
  <NumberForm
    button={m.repair_open()}
    onlookup={(exercise) => exercise && goto(repairLink(exercise.id))}
  />

  {#if earlier.length > 0}
    <h2>{m.repair_earlier()}</h2>
    <ul>
      {#each earlier as work (work.exercise.id)}
        {@const { exercise } = work}
        {@const marks = marksOfWork(work)}
        {@const solved = marks.named && marks.proved}
        <li>
          <a href={repairLink(exercise.id)}>
            <strong>{ticketNumber(exercise)}</strong>
            <span class="symptom">
              {m.repair_level(exercise)} · {symptomName(exercise.symptom)}
            </span>
            <span class:solved>
              {#if marks.over}
                {solved ? m.repair_solved() : m.repair_given_up()} · {m.marks(marks)}
              {:else}
                {m.repair_in_progress()}
              {/if}
            </span>
          </a>
        </li>
      {/each}
    </ul>
  {/if}

  <p class="teachers"><a href={composeLink()}>{m.repair_for_teachers()}</a></p>
</main>

<style>
  .lead {
    margin: 0;
    color: var(--ink-soft);
  }

  .levels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
    gap: 1.25rem;
    margin: 1.4rem 0;
  }

  section,
  ul {
    border: 1px solid var(--rule);
    border-radius: 12px;
    background: var(--card);
  }

  section {
    display: grid;
    grid-template-rows: auto auto 1fr auto;
    justify-items: start;
    padding: 1rem 1.1rem;

    h2 {
      margin: 0.5rem 0 0;
      line-height: 1.3;
    }

    p {
      margin: 0.4rem 0 0.9rem;
      font-size: 0.9rem;
    }
  }

  .level {
    padding: 0 0.5rem;
    border-radius: 5px;
    background: var(--ink);
    color: var(--paper);
    font: 600 1rem/1.5 var(--font-panel);
    text-transform: uppercase;
  }

  ul {
    margin: 0;
    padding: 0.4rem;
    list-style: none;

    a {
      display: flex;
      flex-wrap: wrap;
      gap: 0 1rem;
      padding: 0.5rem 0.7rem;
      border-radius: var(--radius);
      color: inherit;
      font-size: 0.9rem;
      text-decoration: none;

      &:hover {
        background: var(--accent-wash);
      }
    }
  }

  strong {
    min-width: 8ch;
    font-family: var(--font-mono);
  }

  .symptom {
    flex: auto;
    color: var(--ink-soft);
  }

  .solved {
    color: var(--right);
  }

  .teachers {
    margin-top: 1.8rem;
    font-size: 0.9rem;
  }
</style>
