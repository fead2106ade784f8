<!-- @component Saves a backup and restores one. What that takes is loaded when a button is pressed. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { BenchError } from '$lib/bench/bench-error';
  import type { Choice } from '$lib/store/merge/restore';
  import FileButton from '../files/FileButton.svelte';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import Card from '../shell/Card.svelte';
  import type { Whose } from './download';
  import type { Offer } from './import';

  /** Carries the news across the reload. */
  const RESTORED = 'mfa-lab-restored';
  const lab = useLab();

  let offer = $state.raw<Offer | null>(null);
  let busy = $state(false);
  let news = $state('');
  let problem = $state('');
  let status: HTMLElement;

  function withSession(use: (session: Storage) => void): void {
    try {
      use(sessionStorage);
    } catch {
      // A frame may have none; then only the news is lost.
    }
  }

  onMount(() =>
    withSession((session) => {
      if (!session.getItem(RESTORED)) return;
      session.removeItem(RESTORED);
      news = m.backup_restored();
      status.scrollIntoView({ block: 'nearest' });
    }),
  );

  async function attempt(job: () => Promise<void>): Promise<void> {
    if (busy) return;
    [busy, news, problem] = [true, '', ''];
    try {
      await job();
    } catch (error) {
      problem = error instanceof BenchError ? say(error.remark) : String(error);
    }
    busy = false;
  }

  const save = (whose: Whose): Promise<void> =>
    attempt(async () => {
      const { saveBackup } = await import('./download');
      await saveBackup(lab, whose);
      news = m.backup_saved();
    });

  const open = ([file]: File[]): Promise<void> =>
    attempt(async () => {
      const { openBackup } = await import('./import');
      offer = await openBackup(lab, file);
    });

  const confirm = (choices: Choice[]): Promise<void> =>
    attempt(async () => {
      const { backup } = offer!;
      offer = null;
      const { storeBackup } = await import('./import');
      await storeBackup(lab, backup, choices);
      withSession((session) => session.setItem(RESTORED, 'yes'));
      location.reload();
    });
</script>

<Card title={m.backup_title()} id="backup">
  <p>{m.backup_lead()}</p>
  <div class="buttons">
    <button class="button primary" onclick={() => save('own')}>{m.backup_save()}</button>
    {#if lab.learners.all.length > 1}
      <button class="button" onclick={() => save('all')}>
        {m.backup_save_all({ count: lab.learners.all.length })}
      </button>
    {/if}
    <FileButton class="button" onchoose={open}>{m.backup_open()}</FileButton>
    <p role="status" bind:this={status}>{busy ? m.backup_busy() : news}</p>
  </div>
  {#if problem}<p role="alert">{problem}</p>{/if}
</Card>

{#if offer}
  {#await import('./RestoreDialog.svelte') then { default: RestoreDialog }}
    <RestoreDialog {offer} onconfirm={confirm} onclose={() => (offer = null)} />
  {/await}
{/if}

<style>
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }

  [role='status'] {
    color: var(--right);
  }

  [role='alert'] {
    padding: 0.5rem 0.8rem;
    border-radius: var(--radius);
    background: var(--wrong-wash);
    color: var(--wrong);
  }
</style>
