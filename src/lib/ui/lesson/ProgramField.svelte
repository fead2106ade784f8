<!-- @component A programming task: it opens the learner's program, and has it tried. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { PlacedCell } from '$lib/course/grading';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import { useSheetWork } from './sheet-work.svelte';

  const { cell }: { cell: PlacedCell } = $props();
  const { programs } = useLab();
  const work = useSheetWork();

  let checking = $state(false);
  let broken = $state(false);
  const verdict = $derived(work.verdictOn(cell));

  onMount(() => void programs.load());

  async function check(): Promise<void> {
    [checking, broken] = [true, false];
    try {
      await work.checkProgram(cell);
    } catch {
      broken = true;
    }
    checking = false;
  }
</script>

<div>
  <button
    class="button small"
    disabled={!work.ready || !programs.loaded}
    onclick={() => work.openProgram(cell)}
  >
    {m.editor_task_open()}
  </button>
  {#if !verdict?.right}
    <button
      class="button small primary"
      disabled={!work.ready || checking || !work.programOf(cell)}
      onclick={check}
    >
      {m.editor_task_check()}
    </button>
  {/if}
  {#if checking}
    <span>{m.editor_task_checking()}</span>
  {:else if broken}
    <span role="alert">{m.editor_task_broken()}</span>
  {:else if verdict}
    <strong><Icon name={verdict.right ? 'check' : 'cross'} /> {say(verdict.value)}</strong>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
  }

  button:disabled {
    opacity: 0.5;
  }

  strong {
    margin-left: 0.3rem;
    color: var(--mark);
    font-weight: 600;
  }
</style>
