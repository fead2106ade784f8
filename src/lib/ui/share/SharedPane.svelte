<!-- @component Someone else's bench, on a place of its own. It is created anew for each. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Equipment } from '$lib/course/worksheet';
  import type { Parcel } from '$lib/store/files/bench-parcel';
  import { loadArrival, saveArrival, sharedPlace } from '$lib/store/shared-benches';
  import BenchPane from '../bench/BenchPane.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { freeBenchLink } from '../navigation';

  /** Without a parcel, it is one that the learner has opened before. */
  const props: { id: string; equipment: readonly Equipment[]; parcel?: Parcel } = $props();
  const { id, equipment, parcel } = untrack(() => ({ ...props }));
  const { bench, keeper, storage } = useLab();

  let known = storage.read((store) => loadArrival(store, id));
  let ready = $state(false);
  let left = false;
  $effect(() => () => (left = true));

  /** Only the first time does it add the diskettes; after that the learner's work on it is kept. */
  async function onopen(): Promise<void> {
    const earlier = await known;
    if (left) return;
    const arrival = earlier ?? (parcel && (await bench.session.receive(parcel)));
    // A worker that has crashed opens it once more.
    known = Promise.resolve(arrival);
    if (arrival) await bench.session.startAgainFrom(arrival);
    await bench.look();
    if (arrival && !earlier) {
      await keeper.saveNow();
      await storage.write((store) => saveArrival(store, id, arrival));
    }
    ready = true;
  }
</script>

<div class="shared">
  <p>{m.share_banner()} <a href={freeBenchLink()}>{m.share_leave()}</a></p>
  <div class="pane" inert={!ready}>
    <BenchPane place={{ id: sharedPlace(id), start: 'setup bare' }} {equipment} {onopen} />
  </div>
</div>

<style>
  .shared {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }

  .pane {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  p {
    margin: 0;
    padding: 0.2rem 0.8rem;
    background: var(--accent-wash);
    font-size: 0.8125rem;
  }
</style>
