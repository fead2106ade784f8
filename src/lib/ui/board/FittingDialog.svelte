<!-- @component Asks before a chip is pulled, and warns before one is fitted or pulled under power. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Dialog from '../shell/Dialog.svelte';
  import type { Socket } from './layout';

  const { socket, onclose }: { socket: Socket; onclose: () => void } = $props();
  const { bench } = useLab();

  const FITTING = {
    safe: 'install',
    direct: 'fit',
    title: m.board_fit_title,
    safely: m.board_fit_safely,
    anyway: m.board_fit_anyway,
  } as const;
  const PULLING = {
    safe: 'remove',
    direct: 'pull',
    title: m.board_pull_title,
    safely: m.board_pull_safely,
    anyway: m.board_pull_anyway,
  } as const;

  const setup = $derived(bench.situation.setup);
  const job = $derived(setup.ics.includes(socket.name) ? PULLING : FITTING);

  /** Closing the element, rather than dropping it, hands the focus back to the socket. */
  const close = ({ target }: Event): void => (target as Element).closest('dialog')?.close();

  const answer =
    (kind: 'install' | 'fit' | 'remove' | 'pull') =>
    (event: Event): void => {
      void bench.act({ kind, ics: [socket.name] });
      close(event);
    };
</script>

<Dialog title={job.title({ ic: socket.name, type: socket.type })} {onclose}>
  {#if setup.power}
    <p>{m.board_power_warning()}</p>
    <p>{m.board_safe_sequence()}</p>
  {:else}
    <p>{m.board_pull_text()}</p>
  {/if}
  {#snippet buttons()}
    {#if setup.power}
      <button class="button primary" onclick={answer(job.safe)}>{job.safely()}</button>
      <button class="button" onclick={answer(job.direct)}>{job.anyway()}</button>
    {:else}
      <button class="button primary" onclick={answer(job.direct)}>{m.board_pull()}</button>
    {/if}
    <button class="button" onclick={close}>{m.cancel()}</button>
  {/snippet}
</Dialog>
