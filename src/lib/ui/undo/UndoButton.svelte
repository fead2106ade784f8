<!-- @component Takes back the last gesture on the bench, and asks first if a diskette would lose by it. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Dialog from '../shell/Dialog.svelte';
  import Icon from '../shell/Icon.svelte';
  import type { Frame } from '../worker/session';
  import { deedText } from './deed-text';

  /** In milliseconds. */
  const NOTICE_TIME = 4000;
  /** Where Ctrl+Z belongs to the text. The terminal takes its keys through a field too. */
  const TYPING =
    'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range])';

  const { bench, keeper } = useLab();
  const status = $derived(bench.frame!.undo);
  const what = $derived(typeof status === 'string' ? undefined : deedText(status));
  const name = $derived.by(() => {
    if (what) return m.undo_what({ what });
    return status === 'soldered' ? m.undo_soldered() : m.undo_nothing();
  });

  let notice = $state.raw<{ text: string }>();
  let asking = $state.raw<{ id: string; label: string }[]>();
  let busy = false;

  function show(frame: Frame, text: string): void {
    bench.show(frame);
    bench.refusal = null;
    notice = { text };
    void keeper.saveNow();
  }

  async function undo(): Promise<void> {
    if (busy) return;
    busy = true;
    try {
      // An action may still be on its way.
      await bench.look();
      if (!what) return void (notice = { text: name });
      const text = m.undo_done({ what });
      const result = await bench.session.undo();
      if ('endangered' in result) asking = result.endangered;
      else show(result, text);
    } finally {
      busy = false;
    }
  }

  async function undoAnyway(keep: boolean): Promise<void> {
    asking = undefined;
    const text = `${m.undo_done({ what: what ?? '' })} ${keep ? m.undo_copy_kept() : ''}`;
    show(await bench.session.undoAnyway(keep ? m.undo_copy_mark() : null), text);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey, altKey, target, defaultPrevented } = event;
    if (key?.toLowerCase() !== 'z' || !(ctrlKey || metaKey) || shiftKey || altKey) return;
    const typing = target instanceof Element && target.closest(TYPING);
    if (typing || defaultPrevented || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    void undo();
  }

  $effect(() => {
    if (!notice) return;
    const timer = setTimeout(() => (notice = undefined), NOTICE_TIME);
    return () => clearTimeout(timer);
  });
</script>

<svelte:window {onkeydown} />

<button
  class="mat-button"
  aria-label={name}
  title={name}
  aria-keyshortcuts="Control+Z"
  aria-disabled={!what}
  onclick={undo}
>
  <Icon name="undo" />
</button>
<div aria-live="polite">
  {#if notice}<p>{notice.text}</p>{/if}
</div>

{#if asking}
  {@const names = asking.map(({ id, label }) => (label ? `${id} (${label})` : id)).join(', ')}
  <Dialog title={m.undo_ask()} onclose={() => (asking = undefined)}>
    <p>{name}</p>
    <p>{m.undo_ask_text({ names })}</p>
    {#snippet buttons()}
      <button class="button primary" onclick={() => undoAnyway(true)}>{m.undo_keep()}</button>
      <button class="button" onclick={() => undoAnyway(false)}>{m.undo_discard()}</button>
      <button class="button" onclick={() => (asking = undefined)}>{m.cancel()}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  button {
    min-height: 32px;

    &[aria-disabled='true'] {
      opacity: 0.45;
    }
  }

  div {
    position: absolute;
    z-index: 19;
    top: calc(100% + 4px);
    right: 8px;
    max-width: min(28rem, 90%);
    pointer-events: none;

    p {
      margin: 0;
      padding: 0.4rem 0.7rem;
      border: 1px solid var(--mat-ink-soft);
      border-radius: var(--radius);
      background: var(--mat-deep);
      font-size: 0.8125rem;
      overflow-wrap: anywhere;
    }
  }
</style>
