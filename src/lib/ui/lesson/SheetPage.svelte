<!-- @component A sheet: its lesson beside its bench. It is created anew for each sheet. -->
<script lang="ts">
  import { type Component, untrack } from 'svelte';
  import type { CatalogEntry } from '$lib/course/catalog';
  import { handsOverTo } from '$lib/course/outline';
  import BenchPane from '../bench/BenchPane.svelte';
  import { say } from '../i18n';
  import { useLab } from '../lab';
  import SplitView from '../shell/SplitView.svelte';
  import { provideDebriefed } from './debriefed';
  import type { FaultyCard } from './faulty-card';
  import './prose.css';
  import { provideSheetWork, SheetWork } from './sheet-work.svelte';
  import SheetEnd from './SheetEnd.svelte';
  import SheetBar from './SheetBar.svelte';

  interface Props {
    entry: CatalogEntry;
    lesson: Component;
    debriefed: readonly CatalogEntry[];
    faulty?: FaultyCard;
  }
  const props: Props = $props();
  const { entry, debriefed, faulty } = untrack(() => ({ ...props }));
  const { sheet } = entry;
  const lab = useLab();
  const place = faulty?.place ?? { ...sheet, previous: handsOverTo(entry)?.sheet.id };
  const equipment = faulty?.equipment ?? sheet.equipment;
  const work = provideSheetWork(new SheetWork(entry, lab, place.id));
  provideDebriefed(debriefed);

  $effect(() => {
    if (lab.progress.loaded) untrack(() => lab.progress.visit(sheet.id));
  });

  $effect(() => work.tickOffSteps());

  const guidedCell = $derived(sheet.guided && work.ready ? work.next : undefined);
  $effect(() => {
    lab.hands.guide((lab.assignments.hintsAllowed(sheet.id) && guidedCell?.where) || []);
    return () => lab.hands.guide([]);
  });
</script>

{#snippet lesson()}
  <div class="lesson">
    <SheetBar />
    <article class="prose">
      <h1>{say(sheet.title)}</h1>
      {#if faulty}<faulty.Notice seed={faulty.seed} defect={faulty.defect} />{/if}
      <props.lesson />
      <SheetEnd />
    </article>
  </div>
{/snippet}

{#if work.hasBench}
  <SplitView first={lesson}>
    {#snippet second()}
      <BenchPane {place} {equipment} onopen={() => (work.benchOpen = true)} />
    {/snippet}
  </SplitView>
{:else}
  <main>{@render lesson()}</main>
{/if}

<style>
  main {
    --text-width: 48rem;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: calc(100dvh - var(--header-height) - var(--keyboard-height, 0px));
  }

  .lesson {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  article {
    position: relative;
    overflow-y: auto;
    padding: 0.4rem max(1.5rem, 50% - var(--text-width, 34rem) / 2) 2rem;
    scrollbar-width: thin;
  }

  h1 {
    margin: 0.7rem 0 0.6rem;
    font-size: 1.5rem;
    font-weight: 700;
    line-height: 1.2;
    letter-spacing: -0.015em;
  }
</style>
