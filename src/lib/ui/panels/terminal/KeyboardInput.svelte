<!-- @component The unseen text field that takes the terminal's keys, and calls up a tablet's keyboard. -->
<script lang="ts">
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { controlCode, keysFor, PASTE_LIMIT, revision } from './keyboard';

  let { focused = $bindable(), onnotice }: { focused: boolean; onnotice: (text: string) => void } =
    $props();
  const { bench } = useLab();

  const DROPPED_SHOWN = 6;
  const exitId = $props.id();
  let field: HTMLTextAreaElement;
  /** The part of the field's text that has been sent. */
  let sent = '';

  export function focus(): void {
    field.focus({ preventScroll: true });
  }

  function send(kind: 'keys' | 'paste', text: string): void {
    if (text.length > PASTE_LIMIT) {
      return onnotice(m.panel_paste_too_long({ length: text.length, limit: PASTE_LIMIT }));
    }
    const { keys, dropped } = keysFor(text);
    if (keys) void bench.act({ kind, text: keys });
    if (dropped.length > 0) {
      onnotice(m.panel_no_key({ characters: dropped.slice(0, DROPPED_SHOWN).join(' ') }));
    } else if (kind === 'paste' && keys) {
      onnotice(m.panel_pasting({ length: keys.length }));
    }
  }

  function clear(): void {
    field.value = sent = '';
  }

  function oninput(event: Event): void {
    send('keys', revision(sent, field.value));
    sent = field.value;
    if (!(event as InputEvent).isComposing) clear();
  }

  function onkeydown(event: KeyboardEvent): void {
    const code = event.isComposing ? null : controlCode(event);
    if (!code) return;
    event.preventDefault();
    send('keys', code);
  }

  function onpaste(event: ClipboardEvent): void {
    event.preventDefault();
    send('paste', event.clipboardData?.getData('text/plain') ?? '');
  }
</script>

<textarea
  bind:this={field}
  bind:focused
  aria-label={m.panel_keyboard()}
  aria-describedby={exitId}
  autocomplete="off"
  autocapitalize="off"
  spellcheck="false"
  {...{ autocorrect: 'off' }}
  {oninput}
  {onkeydown}
  {onpaste}
  oncompositionend={clear}></textarea>
<span id={exitId} hidden>{m.panel_keyboard_exit()}</span>

<style>
  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    /* Below 16 px, iOS zooms in on a field that gets the focus. */
    font-size: 16px;
    opacity: 0;
    pointer-events: none;
    resize: none;
  }
</style>
