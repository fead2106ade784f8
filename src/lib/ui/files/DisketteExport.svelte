<!-- @component Saves a diskette as an image. What the format would lose is said first. -->
<script lang="ts">
  import type { DisketteSituation } from '$lib/bench/situation';
  import { EXPORT_FORMATS, type ExportedImage, type ExportFormat } from '$lib/floppy/images';
  import { m, say } from '../i18n';
  import { disketteName } from '../panels/drive/diskette-names';
  import Dialog from '../shell/Dialog.svelte';
  import type { Report } from './report.svelte';
  import { download } from './transfer';

  const { diskette, report }: { diskette: DisketteSituation; report: Report } = $props();

  const NAMES = { img: m.files_format_img, imd: m.files_format_imd, hfe: m.files_format_hfe };

  let lossy = $state.raw<ExportedImage & { format: ExportFormat }>();

  function save({ bytes, format }: ExportedImage & { format: ExportFormat }): void {
    lossy = undefined;
    download(disketteName(diskette), format, bytes);
  }

  async function convert(format: ExportFormat): Promise<void> {
    report.clear();
    const image = report.unwrap(await report.bench.session.exportDiskette(diskette.id, format));
    if (image?.losses.length === 0) save({ ...image, format });
    else if (image) lossy = { ...image, format };
  }
</script>

<div role="group" aria-label={m.files_export()}>
  {m.files_export()}
  {#each EXPORT_FORMATS as format (format)}
    <button class="button small" onclick={() => convert(format)}>{NAMES[format]()}</button>
  {/each}
</div>

{#if lossy}
  <Dialog
    title={m.files_losses({ format: lossy.format.toUpperCase() })}
    onclose={() => (lossy = undefined)}
  >
    <ul>
      {#each lossy.losses as loss, index (index)}<li>{say(loss)}</li>{/each}
    </ul>
    <p>{m.files_losses_text()}</p>
    {#snippet buttons()}
      <button class="button" onclick={() => (lossy = undefined)}>{m.cancel()}</button>
      <button class="button primary" onclick={() => save(lossy!)}>{m.files_export_anyway()}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
    padding-top: 0.7rem;
    border-top: 1px solid var(--rule);
  }

  ul {
    padding-left: 1.2rem;
  }
</style>
