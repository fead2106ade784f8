<!-- @component Opens the bench for a place and shows it, for as long as it is on the page. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Equipment } from '$lib/course/worksheet';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import type { Place } from './bench-keeper';
  import BenchView from './BenchView.svelte';
  import { LARGE_VIEWS, withTool } from './equipment';
  import { loadView } from './views.svelte';

  interface Props {
    place: Place;
    equipment: readonly Equipment[];
    onopen?: () => void;
  }
  const { place, equipment, onopen }: Props = $props();
  const { bench, keeper } = useLab();

  /** In milliseconds: a shorter look at another tab is not worth a word. */
  const NOTABLE_ABSENCE = 2000;
  /** A notice lies over the board, so it goes by itself. */
  const NOTICE_TIME = 9000;

  let open = $state(false);
  let failure = $state<string>();
  let notice = $state<() => string>();
  let hiddenAt = 0;

  onMount(() => {
    // Of the large views, only the two that are in front.
    const later = equipment.filter((item) => LARGE_VIEWS.includes(item)).slice(2);
    const views = withTool(equipment).filter((item) => !later.includes(item));
    Promise.all([keeper.open(place), ...views.map(loadView)]).then(
      ([origin]) => {
        open = true;
        if (origin === 'unsuited') notice = m.bench_unsuited;
        onopen?.();
      },
      (error: Error) => (failure = error.message),
    );
    return () => void keeper.close();
  });

  $effect(() => {
    if (!notice) return;
    const timer = setTimeout(() => (notice = undefined), NOTICE_TIME);
    return () => clearTimeout(timer);
  });

  function onvisibilitychange(): void {
    bench.sendPace();
    if (document.hidden) {
      hiddenAt = Date.now();
      void keeper.saveNow();
    } else if (open && bench.situation.setup.power && Date.now() - hiddenAt > NOTABLE_ABSENCE) {
      notice = m.bench_was_paused;
    }
  }
</script>

<svelte:document {onvisibilitychange} />

<section aria-label={m.bench()} aria-busy={!open}>
  {#if open}
    <BenchView {equipment} notice={notice?.()} ondismiss={() => (notice = undefined)} />
  {:else}
    <p>{failure ? m.bench_failed({ cause: failure }) : m.bench_loading()}</p>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    background: var(--mat);
    color: var(--mat-ink);
  }

  p {
    place-self: center;
    padding: 1rem;
    color: var(--mat-ink-soft);
  }
</style>
