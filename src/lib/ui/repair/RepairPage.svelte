<!-- @component The job that the URL names, or else the counter. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { newSeed } from '$lib/course/repair/seed';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { repairLink } from '../navigation';
  import Counter from './Counter.svelte';
  import { lookUpQuery } from './job-number';
  import JobPage from './JobPage.svelte';
  import './repair.css';

  const { storage } = useLab();

  // A prerendered page has no query.
  let mounted = $state(false);
  onMount(() => (mounted = true));
  const search = $derived(mounted ? page.url.search : '');
  const query = $derived(new URLSearchParams(search));
  const named = $derived(query.has('seed') || query.has('own'));
  const wished = $derived(!named && (query.has('level') || query.has('symptom')));
  const found = $derived(named ? lookUpQuery(query) : undefined);

  $effect(() => {
    if (wished) void goto(repairLink(`${query}&seed=${newSeed()}`), { replaceState: true });
  });
</script>

{#if found && 'exercise' in found}
  {@const { exercise } = found}
  {#key exercise.id}
    {#await storage.read((store) => store.loadExercise(exercise.id), `exercise ${exercise.id}`) then stored}
      <JobPage begun={stored ?? { exercise, steps: [] }} />
    {/await}
  {/key}
{:else if !wished}
  <Counter problem={found && `${m.repair_bad_link()} ${found.problem()}`} />
{/if}
