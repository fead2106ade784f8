<!-- @component A job: its ticket beside its bench. It is created anew for each job. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ExerciseWork } from '$lib/course/repair/work';
  import type { Equipment } from '$lib/course/worksheet';
  import BenchPane from '../bench/BenchPane.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import '../lesson/prose.css';
  import SplitView from '../shell/SplitView.svelte';
  import Debriefing from './Debriefing.svelte';
  import { ticketNumber } from './job-number';
  import { JobWork } from './job-work.svelte';
  import JobSteps from './JobSteps.svelte';
  import Ticket from './Ticket.svelte';

  // prettier-ignore
  const EQUIPMENT: readonly Equipment[] = [
    'board', 'terminal', 'schematic', 'drive A', 'probe', 'meter', 'magnifier', 'iron',
  ];

  const { begun }: { begun: ExerciseWork } = $props();
  const work = new JobWork(
    untrack(() => begun),
    useLab(),
  );
  const { exercise, place } = work;
  const over = $derived(work.marks.over);
  work.watchBench();
</script>

<svelte:head>
  <title>{m.repair_job({ number: ticketNumber(exercise) })} · MFA Lab</title>
</svelte:head>

<SplitView>
  {#snippet first()}
    <!-- Anew for the debriefing, so that it is read from its top. -->
    {#key over}
      <article class="prose">
        <Ticket {exercise} brief={over} />
        {#if over}<Debriefing {work} />{:else}<JobSteps {work} />{/if}
      </article>
    {/key}
  {/snippet}
  {#snippet second()}
    <BenchPane {place} equipment={EQUIPMENT} onopen={() => (work.benchOpen = true)} />
  {/snippet}
</SplitView>

<style>
  article {
    position: relative;
    overflow-y: auto;
    padding: 1rem max(1.5rem, 50% - 19rem) 2rem;
    scrollbar-width: thin;
  }
</style>
