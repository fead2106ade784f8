<script lang="ts">
  import { onMount } from 'svelte';
  import { language, m } from '../i18n';
  import { useLab } from '../lab';
  import Card from '../shell/Card.svelte';
  import { askForPersistence, lookAtRoom, type Room } from './persistence';
  import { causeOf } from './wording';

  const { storage } = useLab();
  let room = $state.raw<Room | null>();
  let refused = $state(false);

  onMount(async () => (room = await lookAtRoom()));

  async function ask(): Promise<void> {
    refused = !(await askForPersistence());
    room = await lookAtRoom();
  }

  function size(bytes: number): string {
    const [unit, factor] = bytes < 1e9 ? ['megabyte', 1e6] : ['gigabyte', 1e9];
    return (bytes / factor).toLocaleString(language(), {
      style: 'unit',
      unit,
      maximumSignificantDigits: 2,
    });
  }
</script>

<Card title={m.work_storage()} id="storage">
  {#if storage.fault}
    <p><strong>{m.work_not_saving()}</strong> {causeOf(storage.fault)}</p>
  {:else if room}
    <p>{m.work_storage_ok()} {room.persistent ? m.work_persistent() : m.work_not_persistent()}</p>
    {#if !room.persistent}
      <button class="button" onclick={ask}>{m.work_ask_persistence()}</button>
      {#if refused}<p role="status">{m.work_persistence_refused()}</p>{/if}
    {/if}
  {:else if room === null}
    <p>{m.work_storage_ok()} {m.work_persistence_unknown()}</p>
  {/if}
  {#if room}<p>{m.work_usage({ used: size(room.usage), quota: size(room.quota) })}</p>{/if}
  <p>{m.work_storage_advice()}</p>
</Card>
