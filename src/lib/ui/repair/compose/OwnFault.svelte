<!-- @component Takes a teacher's own line, and finds its symptom on the simulator. -->
<script lang="ts">
  import { BenchError } from '$lib/bench/bench-error';
  import { actionOf } from '$lib/bench/faults/defect';
  import { CASES } from '$lib/course/repair/catalogue';
  import type { OwnExercise } from '$lib/course/repair/exercise';
  import { m, say } from '../../i18n';
  import { symptomWith } from '../survey-client';

  /** Without an exercise while a line is being tried, and if it is of no use. */
  const { onchoose }: { onchoose: (own?: OwnExercise) => void } = $props();

  const EXAMPLES = ['fault open IC2.6', 'fault dead IC4', 'fault value R9 1k', 'jumper J2 open'];

  let line = $state('');
  let trying = $state(false);
  let problem = $state<() => string>();

  /** In the catalogue's spelling, a fault keeps its twins and its short way. */
  function spelledAsKnown(defect: string): string {
    const meant = JSON.stringify(actionOf(defect));
    return (
      CASES.find((known) => JSON.stringify(actionOf(known.defect)) === meant)?.defect ?? defect
    );
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    [trying, problem] = [true, undefined];
    onchoose();
    try {
      const defect = spelledAsKnown(line.trim());
      const symptom = await symptomWith(defect);
      if (symptom) onchoose({ defect, symptom });
      else problem = m.repair_own_harmless;
    } catch (error) {
      problem = error instanceof BenchError ? () => say(error.remark) : m.repair_trial_failed;
    } finally {
      trying = false;
    }
  }
</script>

<form class="workshop-row" {onsubmit}>
  <label class="workshop-field">
    {m.repair_own_field()}
    <input
      class="text-field"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      bind:value={line}
    />
  </label>
  <button class="button" disabled={trying}>{m.repair_own_try()}</button>
</form>
{#if problem}<p class="workshop-problem" role="alert">{problem()}</p>{/if}
<p class="workshop-aside" role="status">
  {#if trying}{m.repair_own_trying()}{:else}{m.repair_own_examples()}
    {#each EXAMPLES as example (example)}<code>{example}</code>{/each}{/if}
</p>

<style>
  code {
    display: inline-block;
    margin-right: 0.4em;
    padding: 0 0.3em;
    border-radius: 4px;
    background: var(--wash);
  }
</style>
