<!-- @component All of the learner's diskettes: a list, and the one that is picked from it. -->
<script lang="ts">
  import { IMAGE_LIMIT } from '$lib/floppy/images';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { disketteName, disketteRemarks } from '../panels/drive/diskette-names';
  import Dialog from '../shell/Dialog.svelte';
  import DisketteDetails from './DisketteDetails.svelte';
  import FileButton from './FileButton.svelte';
  import { Report } from './report.svelte';
  import ReportView from './ReportView.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { bench } = useLab();
  const report = new Report(bench);

  const box = $derived(bench.situation.box);
  let pickedId = $state(bench.situation.drives.A.diskette?.id);
  const picked = $derived(box.find(({ id }) => id === pickedId) ?? box.at(-1));

  function pickNewest(): void {
    pickedId = box.at(-1)?.id;
  }

  async function create(formatted: boolean): Promise<void> {
    if (await report.act({ kind: 'box-new', formatted })) pickNewest();
  }

  async function importImages(files: File[]): Promise<void> {
    report.clear();
    for (const file of files) {
      const image = await report.read(file, IMAGE_LIMIT);
      const text = m.files_imported({ name: file.name });
      if (image && (await report.attempt({ kind: 'box-import', ...image }, { text }))) pickNewest();
    }
  }

  function ondrop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void importImages([...event.dataTransfer.files]);
  }
</script>

<svelte:window ondragover={(event) => event.preventDefault()} {ondrop} />

<Dialog title={m.equipment_box()} wide {onclose}>
  <div class="actions">
    <FileButton class="button small primary" multiple onchoose={importImages}>
      {m.files_import()}
    </FileButton>
    <button class="button small" onclick={() => create(false)}>{m.panel_diskette_new()}</button>
    <button class="button small" onclick={() => create(true)}>{m.files_new_formatted()}</button>
    <small>{m.files_import_formats()}</small>
  </div>

  {#if picked}
    <div class="box">
      <ul aria-label={m.equipment_box()}>
        {#each box as diskette (diskette.id)}
          <li>
            <button
              aria-current={diskette.id === picked.id}
              onclick={() => (pickedId = diskette.id)}
            >
              <b>{disketteName(diskette)}</b>
              <small>{disketteRemarks(diskette, bench.situation)}</small>
            </button>
          </li>
        {/each}
      </ul>
      {#key picked.id}<DisketteDetails diskette={picked} {report} oncopy={pickNewest} />{/key}
    </div>
  {:else}
    <p class="empty">{m.files_box_empty()}</p>
  {/if}

  <ReportView {report} />
  {#snippet buttons()}<button class="button" onclick={onclose}>{m.close()}</button>{/snippet}
</Dialog>

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
    margin-bottom: 0.8rem;
  }

  small {
    color: var(--ink-soft);
    font-size: 0.78rem;
  }

  .box {
    display: grid;
    grid-template-columns: 13.5rem minmax(0, 1fr);
    gap: 0.8rem 1.2rem;
  }

  ul {
    max-height: 25rem;
    margin: 0;
    padding: 0.3rem;
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--wash);
    list-style: none;

    button {
      display: grid;
      width: 100%;
      padding: 0.35rem 0.6rem;
      border: 1px solid transparent;
      border-radius: 6px;
      background: none;
      line-height: 1.3;
      text-align: left;

      &[aria-current='true'] {
        border-color: var(--accent);
        background: var(--card);
      }
    }
  }

  b {
    font-size: 0.875rem;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .empty {
    margin: 0;
    padding: 3rem 1rem;
    border: 1px dashed var(--rule);
    border-radius: var(--radius);
    color: var(--ink-soft);
    text-align: center;
  }

  @media (max-width: 640px) {
    .box {
      grid-template-columns: minmax(0, 1fr);
    }

    ul {
      max-height: 9rem;
    }
  }
</style>
