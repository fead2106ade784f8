<!-- @component A page of memory, in hexadecimal and as text. -->
<script lang="ts">
  import { hex, parseHex } from '$lib/bench/hex';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { watchMemory } from './memory-watch.svelte';

  const { bench } = useLab();

  const ROW = 8;
  const LENGTH = 256;
  const LAST_ADDRESS = 0xffff;

  let typed = $state('E800');
  const start = $derived(parseHex(typed.trim(), LAST_ADDRESS));
  const watch = watchMemory(bench, () => start, LENGTH);

  function rowText(address: number, bytes: Uint8Array): string {
    const digits = Array.from(bytes, (byte) => hex(byte, 2)).join(' ');
    const text = String.fromCharCode(...bytes).replace(/[^ -~]/g, '.');
    return `${hex(address & LAST_ADDRESS, 4)} ${digits} ${text}`;
  }

  const dump = $derived.by(() => {
    if (!watch.excerpt) return '';
    const { address, bytes } = watch.excerpt;
    const offsets = Array.from({ length: LENGTH / ROW }, (_, row) => row * ROW);
    return offsets.map((at) => rowText(address + at, bytes.subarray(at, at + ROW))).join('\n');
  });
</script>

<label>
  {m.editor_memory_from()}
  <input bind:value={typed} maxlength="6" spellcheck="false" aria-invalid={start === undefined} />
</label>
<textarea
  readonly
  wrap="off"
  aria-label={m.editor_memory()}
  value={start === undefined ? m.editor_bad_address() : dump}></textarea>

<style>
  label {
    color: var(--mat-ink-soft);
    font-size: 0.72rem;
  }

  input {
    width: 4.2rem;
    height: 24px;
    margin-left: 0.3rem;
    padding: 0 0.35rem;
    border: 1px solid var(--mat-rule);
    border-radius: 5px;
    background: var(--mat-deep);
    color: var(--mat-ink);
    font: 0.75rem var(--font-mono);
  }

  textarea {
    flex: auto;
    min-height: 4rem;
    margin-top: 0.25rem;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: 11px/1.4 var(--font-mono);
    resize: none;
    scrollbar-width: thin;
  }
</style>
