<script lang="ts">
  import { onMount } from 'svelte';
  import type { Learner } from '$lib/store/database';
  import { NAME_LIMIT } from '$lib/store/roster';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Card from '../shell/Card.svelte';
  import Dialog from '../shell/Dialog.svelte';
  import AddLearner from './AddLearner.svelte';
  import BackupButton from './BackupButton.svelte';
  import { nameOf, objectionToName } from './wording';

  const { learners, storage } = useLab();
  let loaded = $state(false);
  let doomed = $state.raw<Learner>();
  let problem = $state<string>();

  onMount(() => void learners.refresh().then(() => (loaded = true)));

  function rename({ id, name }: Learner, input: HTMLInputElement): void {
    problem = objectionToName(
      input.value,
      learners.all.filter((other) => other.id !== id),
    );
    if (problem) input.value = name;
    else void learners.rename(input.value, id === learners.current.id ? undefined : id);
  }

  function remove({ id }: Learner): void {
    doomed = undefined;
    void learners.delete(id);
  }
</script>

<Card title={m.work_learners()} id="learners">
  <p>{m.work_learners_lead()}</p>
  {#if loaded}
    <ul>
      {#each learners.all as learner (learner.id)}
        {@const own = learner.id === learners.current.id}
        {@const name = nameOf(learner)}
        <li>
          <input
            class="text-field"
            aria-label={own ? m.work_your_name() : m.work_name_of({ name })}
            placeholder={own ? m.work_your_name() : name}
            value={learner.name}
            maxlength={NAME_LIMIT}
            autocomplete="off"
            onchange={({ currentTarget }) => rename(learner, currentTarget)}
          />
          {#if own}
            <span class="role">{m.work_you()}</span>
          {:else}
            <button class="button role" onclick={() => learners.switchTo(learner.id)}>
              <span aria-hidden="true">{m.work_switch()}</span>
              <span class="visually-hidden">{m.work_switch_to({ name })}</span>
            </button>
          {/if}
          <button
            class="button"
            aria-label={m.work_delete_named({ name })}
            disabled={storage.fault !== null && storage.fault.cause !== 'full'}
            onclick={() => (doomed = learner)}
          >
            {m.work_delete()}
          </button>
        </li>
      {/each}
    </ul>
    {#if problem}<p role="alert">{problem}</p>{/if}
    <AddLearner />
  {/if}
</Card>

{#if doomed}
  {@const learner = doomed}
  <Dialog
    title={m.work_delete_title({ name: nameOf(learner) })}
    onclose={() => (doomed = undefined)}
  >
    <p>{m.work_delete_text()}</p>
    {#snippet buttons()}
      <BackupButton primary whose={learner.id === learners.current.id ? 'own' : 'all'} />
      <button class="button danger" onclick={() => remove(learner)}>
        {m.work_delete_really()}
      </button>
      <button class="button" onclick={() => (doomed = undefined)}>{m.cancel()}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    display: grid;
    gap: 0.5rem;
    width: 100%;
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }

  input {
    flex: 1 1 10rem;
    max-width: 20rem;
    font-family: inherit;
  }

  .role {
    width: 7.5rem;
  }

  span.role {
    align-self: center;
    color: var(--accent);
    font-weight: 600;
    text-align: center;
  }

  button:disabled {
    opacity: 0.5;
  }

  .danger,
  [role='alert'] {
    color: var(--wrong);
  }
</style>
