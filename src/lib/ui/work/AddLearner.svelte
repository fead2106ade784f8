<script lang="ts">
  import { NAME_LIMIT } from '$lib/store/roster';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { objectionToName } from './wording';

  const { learners, storage } = useLab();
  const id = $props.id();
  let name = $state('');
  let problem = $state<string>();
  let busy = false;

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    problem = objectionToName(name, learners.all);
    if (problem || busy) return;
    busy = true;
    const added = await learners.add(name);
    if (added) await learners.switchTo(added.id);
    busy = false;
  }
</script>

<form {onsubmit}>
  <label for={id}>{m.work_new_name()}</label>
  <input
    {id}
    class="text-field"
    bind:value={name}
    maxlength={NAME_LIMIT}
    autocomplete="off"
    aria-describedby="{id}-limit"
  />
  <button class="button" disabled={storage.fault !== null}>{m.work_add()}</button>
  <small id="{id}-limit">{m.work_name_limit({ limit: NAME_LIMIT })}</small>
  {#if problem}<small role="alert">{problem}</small>{/if}
</form>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem 0.5rem;
    width: 100%;
  }

  label {
    flex: 100%;
    font-weight: 600;
  }

  input {
    flex: 1 1 10rem;
    max-width: 20rem;
    font-family: inherit;
  }

  button:disabled {
    opacity: 0.5;
  }

  small {
    flex: 100%;
    color: var(--ink-soft);
  }

  [role='alert'] {
    color: var(--wrong);
  }
</style>
