<script lang="ts">
  import { NAME_LIMIT, tidyName } from '$lib/store/roster';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { printLink } from '../navigation';
  import Card from '../shell/Card.svelte';

  const lab = useLab();
  const { learners, progress } = lab;
  let typed = $state('');
  let outcome = $state<() => string>();

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    outcome = undefined;
    try {
      if (!learners.current.name) await learners.rename(typed);
      const { downloadResult } = await import('./hand-in');
      // Where the storage is denied, the name is not kept.
      const complete = await downloadResult(lab, learners.current.name || tidyName(typed));
      outcome = complete ? m.teacher_hand_in_done : m.teacher_hand_in_partly;
    } catch {
      outcome = m.teacher_hand_in_failed;
    }
  }
</script>

<Card title={m.teacher_hand_in()} id="hand-in">
  <p>{m.teacher_hand_in_lead()}</p>
  <form {onsubmit}>
    {#if progress.loaded && !learners.current.name}
      <label>
        {m.teacher_hand_in_name()}
        <input
          class="text-field"
          bind:value={typed}
          required
          pattern=".*\S.*"
          maxlength={NAME_LIMIT}
          autocomplete="off"
        />
      </label>
    {/if}
    <button class="button primary" disabled={!progress.loaded}>
      {m.teacher_hand_in_download()}
    </button>
    <a class="button" href={printLink()}>{m.teacher_hand_in_print()}</a>
  </form>
  <p role="status">{outcome?.()}</p>
</Card>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5rem;
  }

  label {
    display: grid;
    font-size: 0.875rem;
  }

  input {
    min-height: 2.25rem;
    font: 1rem var(--font-text);
  }

  p:empty {
    position: absolute;
  }
</style>
