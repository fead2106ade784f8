<!-- @component Choosing a program, and all that is done to one as a whole. -->
<script lang="ts">
  import { decodeText } from '$lib/bench/files/text';
  import FileButton from '../files/FileButton.svelte';
  import { download, upload } from '../files/transfer';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { NAME_LIMIT, SOURCE_LIMIT } from './programs.svelte';

  const { onrefusal }: { onrefusal: (text: string) => void } = $props();
  const { programs } = useLab();

  const NEW_SOURCE = '        ORG  0E000H\n\n        HLT\n';
  const current = $derived(programs.current);
  const byName = $derived(programs.all.toSorted((a, b) => a.name.localeCompare(b.name)));
  let renaming = $state(false);

  async function openFile([file]: File[]): Promise<void> {
    const read = await upload(file, SOURCE_LIMIT);
    if ('refusal' in read) return onrefusal(read.refusal);
    const source = decodeText(read.bytes);
    if (source.includes('\0')) return onrefusal(m.editor_not_text({ name: read.name }));
    programs.create(read.name.replace(/(?<=.)\.[^.]*$/, ''), source);
  }

  function endRenaming(name: string): void {
    if (renaming && current) programs.rename(current.id, name);
    renaming = false;
  }
</script>

{#if current && renaming}
  <input
    aria-label={m.editor_name()}
    value={current.name}
    maxlength={NAME_LIMIT}
    onblur={({ currentTarget }) => endRenaming(currentTarget.value)}
    onkeydown={({ key, currentTarget }) => {
      if (key === 'Enter') endRenaming(currentTarget.value);
      if (key === 'Escape') renaming = false;
    }}
    {@attach (input) => input.select()}
  />
{:else if current}
  <select
    aria-label={m.editor_program()}
    value={current.id}
    onchange={({ currentTarget }) => programs.open(currentTarget.value)}
  >
    {#each byName as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
{/if}
<button class="mat-button" onclick={() => programs.create(m.editor_untitled(), NEW_SOURCE)}>
  {m.editor_new()}
</button>
<FileButton class="mat-button" onchoose={openFile}>{m.editor_open_file()}</FileButton>
{#if current}
  <button class="mat-button" onclick={() => (renaming = true)}>{m.editor_rename()}</button>
  <button class="mat-button" onclick={() => download(current.name, 'asm', current.source)}>
    {m.editor_download()}
  </button>
  <button class="mat-button" onclick={() => programs.delete(current.id)}>
    {m.editor_delete()}
  </button>
{/if}

<style>
  select,
  input {
    flex: 1 1 7rem;
    width: 0;
    height: 28px;
    padding: 0 0.4rem;
    border: 1px solid var(--mat-rule);
    border-radius: 6px;
    background: var(--mat-deep);
    font-weight: 600;
  }
</style>
