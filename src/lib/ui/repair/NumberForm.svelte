<!-- @component Takes a job number or a link, and says why if it names no job. -->
<script lang="ts">
  import type { Exercise } from '$lib/course/repair/exercise';
  import { m } from '../i18n';
  import { lookUp, REFERENCE_LIMIT } from './job-number';

  const { button, onlookup }: { button: string; onlookup: (exercise?: Exercise) => void } =
    $props();

  let text = $state('');
  let problem = $state<() => string>();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const found = lookUp(text);
    problem = 'problem' in found ? found.problem : undefined;
    onlookup('exercise' in found ? found.exercise : undefined);
  }
</script>

<form class="workshop-row" {onsubmit}>
  <label class="workshop-field">
    {m.repair_number_field()}
    <input
      class="text-field"
      autocomplete="off"
      spellcheck="false"
      maxlength={REFERENCE_LIMIT}
      bind:value={text}
    />
  </label>
  <button class="button">{button}</button>
</form>
{#if problem}<p class="workshop-problem" role="alert">{problem()}</p>{/if}

<style>
  form {
    max-width: 30rem;
  }
</style>
