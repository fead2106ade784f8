<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';

  const { primary = false, small = false }: { primary?: boolean; small?: boolean } = $props();
  const lab = useLab();
  let failure = $state<string>();

  async function download(): Promise<void> {
    failure = undefined;
    try {
      const { downloadBackup } = await import('../backup/download');
      await downloadBackup(lab);
    } catch (error) {
      failure = (error as Error).message;
    }
  }
</script>

<button class="button" class:primary class:small onclick={download}>{m.work_backup()}</button>
{#if failure}<span role="alert">{m.work_backup_failed({ cause: failure })}</span>{/if}
