<!-- @component A learner's protocol, or blank sheets, as they will come out of the printer. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { page } from '$app/state';
  import { marksOfWork } from '$lib/course/repair/work';
  import type { StoredExercise } from '$lib/store/database';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import './paper.css';
  import PaperJobs from './PaperJobs.svelte';
  import PaperSheet from './PaperSheet.svelte';
  import PrintPanel from './PrintPanel.svelte';
  import { select } from './selection';
  import Summary from './Summary.svelte';

  const { progress, storage, learners, assignments } = useLab();

  let exercises = $state.raw<readonly StoredExercise[]>();
  onMount(async () => (exercises = (await storage.read((store) => store.loadExercises())) ?? []));

  const ready = $derived(progress.loaded && exercises !== undefined);
  // A prerendered page has no query.
  const query = $derived(ready ? page.url.searchParams : new URLSearchParams());
  const blank = $derived(query.has('blank'));
  const { sheets, unknown, includesJob } = $derived(
    select(query, progress.answers, assignments.all),
  );
  const jobs = $derived(
    (exercises ?? []).filter((work) => includesJob(work.exercise.id) && marksOfWork(work).over),
  );
  const empty = $derived(sheets.length + jobs.length === 0);
</script>

<svelte:head><title>{blank ? m.print_blank() : m.print_protocol()} · MFA Lab</title></svelte:head>

<main>
  <div class="controls">
    <h1>{m.print_title()}</h1>
    <p>{m.print_lead()}</p>
    <PrintPanel {query} {empty} />
    <div role="status">
      {#if unknown.length > 0}<p>{m.print_unknown({ ids: unknown.join(', ') })}</p>{/if}
      {#if ready && empty}<p>{m.print_nothing()}</p>{/if}
    </div>
  </div>

  {#if ready && !empty}
    <article class="paper">
      {#if !blank}<Summary name={learners.current.name} {sheets} />{/if}
      {#each sheets as printed (printed.key)}<PaperSheet {printed} {blank} />{/each}
      {#if jobs.length > 0}<PaperJobs jobs={jobs.toReversed()} />{/if}
    </article>
  {/if}
</main>

<style>
  @media screen {
    main {
      max-width: calc(210mm + 1.5rem);
      margin: auto;
      padding: 2rem 0.75rem 3rem;
    }
  }

  h1 {
    margin: 0;
    font-size: 1.8rem;
    letter-spacing: -0.02em;
  }

  p {
    margin: 0 0 1rem;
    color: var(--ink-soft);
    overflow-wrap: anywhere;
  }

  [role='status'] {
    margin-top: 1rem;
  }

  @media print {
    .controls {
      display: none;
    }
  }
</style>
