<script lang="ts">
  import type { Whose } from '../backup/download';
  import { m } from '../i18n';
  import { useLab } from '../lab';

  interface Props {
    whose?: Whose;
    primary?: boolean;
    small?: boolean;
  }
  const { whose = 'own', primary = false, small = false }: Props = $props();
  const lab = useLab();
  let failure = $state<string>();

  async function download(): Promise<void> {
    failure = undefined;
    try {
      const { saveBackup } = await import('../backup/download');
      await saveBackup(lab, whose);
    } catch (error) {
      failure = (error as Error).message;
    }
  }
</script>

<button class="button" class:primary class:small onclick={download}>{m.work_backup()}</button>
{#if failure}<span role="alert">{m.work_backup_failed({ cause: failure })}</span>{/if}
