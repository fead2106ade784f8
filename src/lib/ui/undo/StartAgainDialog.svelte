<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Dialog from '../shell/Dialog.svelte';
  import { startAgainName } from './start-again';

  const { onclose }: { onclose: () => void } = $props();
  const { keeper } = useLab();

  function startAgain(): void {
    void keeper.startAgain();
    onclose();
  }
</script>

<Dialog title={startAgainName()} {onclose}>
  <p>{m.bench_start_again_text()} {m.undo_possible()}</p>
  {#snippet buttons()}
    <button class="button primary" onclick={startAgain}>{m.bench_start_again()}</button>
    <button class="button" onclick={onclose}>{m.cancel()}</button>
  {/snippet}
</Dialog>
