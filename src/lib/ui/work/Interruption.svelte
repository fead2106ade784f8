<!-- @component The two questions that have to be answered before work goes on. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Dialog from '../shell/Dialog.svelte';
  import AddLearner from './AddLearner.svelte';
  import BackupButton from './BackupButton.svelte';
  import { nameOf } from './wording';

  const { asking }: { asking: boolean } = $props();
  const { storage, learners } = useLab();
  /** Escape closes any dialog; this one then opens again. */
  let closings = $state(0);
</script>

{#key closings}
  <Dialog title={asking ? m.work_who() : m.work_elsewhere()} onclose={() => closings++}>
    {#if asking}
      <p>{m.work_who_lead()}</p>
      <div class="names">
        {#each learners.all as learner (learner.id)}
          <button class="button" onclick={() => learners.switchTo(learner.id)}>
            {nameOf(learner)}
          </button>
        {/each}
      </div>
      <AddLearner />
    {:else}
      <p>{m.work_elsewhere_text()}</p>
      {#if storage.unsaved.length > 0}<p>{m.work_elsewhere_unsaved()}</p>{/if}
    {/if}
    {#snippet buttons()}
      {#if !asking}
        <button class="button primary" onclick={() => location.reload()}>
          {m.work_continue_here()}
        </button>
        {#if storage.unsaved.length > 0}<BackupButton />{/if}
      {/if}
    {/snippet}
  </Dialog>
{/key}

<style>
  .names {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
    gap: 0.5rem;
    margin-bottom: 1rem;
    overflow-wrap: anywhere;
  }
</style>
