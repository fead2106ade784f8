<!-- @component Asks for a program file, and for the address that a binary file lacks. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ProgramFile } from '$lib/bench/actions';
  import { PROGRAM_FILE_LIMIT } from '$lib/bench/files/limits';
  import { parseHex } from '$lib/bench/hex';
  import { m } from '../i18n';
  import FileButton from './FileButton.svelte';
  import type { Report } from './report.svelte';

  interface Props {
    report: Report;
    /** What the button that picks the file says, and the one that uses it. */
    choose: string;
    submit: string;
    onchoose?: (name: string) => void;
    /** Returns whether the file was taken. */
    onsubmit: (file: ProgramFile) => Promise<boolean>;
    /** Further fields. */
    children?: Snippet;
  }
  const { report, choose, submit, onchoose, onsubmit, children }: Props = $props();

  let file = $state.raw<{ name: string; bytes: Uint8Array }>();
  let addressText = $state('');

  async function pick([chosen]: File[]): Promise<void> {
    report.clear();
    file = await report.read(chosen, PROGRAM_FILE_LIMIT);
    if (file) onchoose?.(file.name);
  }

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    report.clear();
    const text = addressText.trim();
    const address = text === '' ? null : parseHex(text, 0xffff);
    if (address === undefined) report.add({ kind: 'refusal', text: m.files_bad_address({ text }) });
    else if (await onsubmit({ ...file!, address })) [file, addressText] = [undefined, ''];
  }
</script>

<form onsubmit={send}>
  <FileButton onchoose={pick}>{choose}</FileButton>
  {#if file}
    <b>{file.name}</b>
    <div>
      <label>
        {m.files_address()}
        <input
          class="text-field"
          size="9"
          maxlength="8"
          placeholder={m.files_address_from_file()}
          bind:value={addressText}
        />
      </label>
      {@render children?.()}
      <button class="button small primary">{submit}</button>
    </div>
  {/if}
</form>

<style>
  form,
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 0.8rem;
    font-size: 0.875rem;
  }

  div {
    width: 100%;
  }

  b {
    font-weight: 550;
    overflow-wrap: anywhere;
  }
</style>
