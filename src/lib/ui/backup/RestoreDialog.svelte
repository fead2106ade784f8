<!-- @component What restoring a backup would do, before anything is changed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { type Choice, suggestChoices } from '$lib/store/merge/restore';
  import { m } from '../i18n';
  import Dialog from '../shell/Dialog.svelte';
  import type { Offer } from './import';
  import LearnerPreview from './LearnerPreview.svelte';
  import { momentText } from './texts';

  interface Props {
    offer: Offer;
    onconfirm: (choices: Choice[]) => void;
    onclose: () => void;
  }
  const { offer, onconfirm, onclose }: Props = $props();
  const { fileName, backup, here } = untrack(() => offer);

  let choices = $state.raw(suggestChoices(backup.learners, here));
  const nobody = $derived(choices.every(({ target }) => target === 'nobody'));
</script>

<Dialog title={m.backup_preview()} wide {onclose}>
  <p>{m.backup_source({ name: fileName, date: momentText(backup.savedAt) })}</p>
  {#each backup.learners as learner, index (index)}
    <LearnerPreview
      {learner}
      {here}
      taken={choices.toSpliced(index, 1).map(({ target }) => target)}
      choice={choices[index]}
      onchoose={(choice) => (choices = choices.with(index, choice))}
    />
  {/each}
  {#snippet buttons()}
    <button class="button primary" disabled={nobody} onclick={() => onconfirm(choices)}>
      {m.backup_confirm()}
    </button>
    <button class="button" onclick={onclose}>{m.cancel()}</button>
  {/snippet}
</Dialog>

<style>
  p {
    margin: 0;
    color: var(--ink-soft);
    overflow-wrap: anywhere;
  }

  button:disabled {
    opacity: 0.5;
  }
</style>
