<!-- @component Claims the learner's work for the pages that change it, and asks before any is lost. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { browser } from '$app/environment';
  import { page } from '$app/state';
  import { useLab } from '../lab';
  import { askForPersistence } from './persistence';

  const WORKING = /\/(\[sheet\]|bench)$/;
  /** They change nothing, so they open without a question. */
  const READING = /\/(glossary|search|teacher|print|compose)$/;

  const { storage, learners, progress } = useLab();
  const route = $derived(page.route.id ?? '');
  // Without a query, the workshop only lists the jobs.
  const working = $derived(
    browser && (WORKING.test(route) || (route.endsWith('/repair') && page.url.search !== '')),
  );
  const asking = $derived(learners.undecided && Boolean(page.params.lang) && !READING.test(route));
  const paused = $derived(storage.displaced && working && !storage.reloading);
  let persistenceAsked = false;

  onMount(() => storage.listenToTabs());

  // Before the page's own effects, which read.
  $effect.pre(() => {
    if (working) untrack(() => void storage.claim());
  });

  // With the first answer there is something to keep, and a browser's question makes sense.
  $effect(() => {
    if (persistenceAsked || progress.unconfirmed === 0) return;
    persistenceAsked = true;
    void askForPersistence();
  });

  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (storage.reloading) return;
    if (progress.unconfirmed > 0 || (storage.state === 'unsaved' && storage.unsaved.length > 0))
      event.preventDefault();
  }
</script>

<svelte:window {onbeforeunload} />

{#if asking || paused}
  {#await import('./Interruption.svelte') then { default: Interruption }}
    <Interruption {asking} />
  {/await}
{/if}
