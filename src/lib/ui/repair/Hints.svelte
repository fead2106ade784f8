<!-- @component Gives the short way away, one measurement at a time. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Clue } from '$lib/bench/faults/checks';
  import { MARKS } from '$lib/course/repair/work';
  import NoHints from '../assignment/NoHints.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import Clues from './Clues.svelte';
  import type { JobWork } from './job-work.svelte';

  /** `children` stand beside the button. */
  const { work, children }: { work: JobWork; children: Snippet } = $props();
  const { assignments } = useLab();
  const strict = $derived(assignments.withholdingHints(work.exercise.id));
  const taken = $derived(work.marks.hints);

  let way = $state.raw<readonly Clue[]>();
  let status = $state<() => string>();

  async function findWay(): Promise<void> {
    status = m.repair_way_working;
    way = await work.shortWay().catch(() => undefined);
    status = way ? undefined : m.repair_trial_failed;
  }

  /** A hint that cannot be given costs nothing. */
  async function take(): Promise<void> {
    if (!way) await findWay();
    if (way && taken < way.length) work.add({ kind: 'hint' });
  }

  $effect(() => {
    if (taken > 0 && !way) void findWay();
  });
</script>

<div aria-live="polite">
  {#if way && taken > 0}<Clues clues={way.slice(0, taken)} label={m.repair_hints()} />{/if}
</div>
<div class="workshop-aside row">
  <span>{@render children()}</span>
  {#if strict}
    <NoHints assignment={strict} />
  {:else if status}
    <span role="status">{status()}</span>
  {:else if way && taken >= way.length}
    <span>{m.repair_hints_out()}</span>
  {:else if !work.marks.named}
    <button class="button small" onclick={take}>
      <Icon name="bulb" />{m.repair_hint({ cost: MARKS.hint })}
    </button>
  {/if}
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
  }
</style>
