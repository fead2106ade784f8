<!-- @component The assignment that the URL sets, or else the form for making one. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { page } from '$app/state';
  import { BenchError } from '$lib/bench/bench-error';
  import { type Assignment, assignmentAt, assignmentOf, unknownAt } from '$lib/course/assignment';
  import type { Text } from '$lib/course/text';
  import { m, say } from '../i18n';
  import { overviewLink } from '../navigation';
  import '../repair/repair.css';
  import Page from '../shell/Page.svelte';
  import AssignmentView from './AssignmentView.svelte';
  import Composer from './Composer.svelte';
  import { exerciseWithId } from './items';

  type Reading = { assignment: Assignment; unknown: string[] } | { problem?: Text } | null;

  function read(query: URLSearchParams): Reading {
    try {
      const named = assignmentAt(query);
      if (!named) return query.has('v') || query.has('title') ? {} : null;
      // Only the catalogue knows whether a level has a fault with that symptom.
      const exercises = named.exercises.filter(exerciseWithId);
      const missing = named.exercises.filter((id) => !exercises.includes(id));
      const assignment = assignmentOf({ ...named, exercises });
      return { assignment, unknown: [...unknownAt(query), ...missing] };
    } catch (error) {
      if (!(error instanceof BenchError)) throw error;
      return { problem: error.remark };
    }
  }

  // A prerendered page has no query.
  let mounted = $state(false);
  onMount(() => (mounted = true));
  const search = $derived(mounted ? page.url.search : '');
  const reading = $derived(read(new URLSearchParams(search)));
</script>

{#if !mounted}
  <Page title={m.assignment()}><p></p></Page>
{:else if !reading}
  <Composer />
{:else if 'assignment' in reading}
  {#key search}<AssignmentView {...reading} />{/key}
{:else}
  <Page title={m.assignment()}>
    <p class="workshop-problem" role="alert">
      {reading.problem ? say(reading.problem) : m.assignment_empty()}
    </p>
    <a class="button" href={overviewLink()}>{m.to_overview()}</a>
  </Page>
{/if}
