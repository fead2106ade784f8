<!-- @component The soldering iron: asks for the job, and says afterwards only what was done. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Action } from '$lib/bench/actions';
  import BenchNotice from '../bench/BenchNotice.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import JobDialog from './JobDialog.svelte';

  const { bench, hands } = useLab();

  /** In milliseconds. */
  const NOTICE_TIME = 6000;
  let done = $state<string>();

  async function carryOut(action: Action, work: string): Promise<void> {
    const { power } = bench.situation.setup;
    // A repair switches off by itself; a change of value does not.
    const switching = power && action.kind === 'value';
    done = undefined;
    if (switching) await bench.act({ kind: 'power', on: false });
    await bench.act(action);
    const { refusal } = bench;
    if (switching) await bench.attempt({ kind: 'power', on: true });
    if (!refusal) done = (power ? m.iron_done_restarted : m.iron_done)({ work });
  }

  $effect(() => {
    if (!done) return;
    const timer = setTimeout(() => (done = undefined), NOTICE_TIME);
    return () => clearTimeout(timer);
  });

  onDestroy(() => (hands.ironAt = null));
</script>

{#if hands.ironAt}
  <JobDialog place={hands.ironAt} onchoose={carryOut} onclose={() => (hands.ironAt = null)} />
{/if}
{#if done}<BenchNotice ondismiss={() => (done = undefined)}>{done}</BenchNotice>{/if}
