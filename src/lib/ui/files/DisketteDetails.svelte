<script lang="ts">
  import { untrack } from 'svelte';
  import { LABEL_LIMIT } from '$lib/bench/diskette-box';
  import { DRIVE_NAMES, type DriveName } from '$lib/bench/setup';
  import type { DisketteSituation } from '$lib/bench/situation';
  import { m } from '../i18n';
  import { disketteName } from '../panels/drive/diskette-names';
  import DisketteExport from './DisketteExport.svelte';
  import DisketteFiles from './DisketteFiles.svelte';
  import type { Report } from './report.svelte';

  interface Props {
    diskette: DisketteSituation;
    report: Report;
    oncopy: () => void;
  }
  const { diskette, report, oncopy }: Props = $props();
  const { id } = $derived(diskette);
  // The stored label is trimmed, which must not happen to the text while it is being typed.
  const firstLabel = untrack(() => diskette.label);
  const name = $derived(disketteName(diskette));

  async function insert(drive: DriveName): Promise<void> {
    await report.act({ kind: 'disk-insert', drive, id, upsideDown: false });
    await report.attempt(
      { kind: 'drive-lever', drive, closed: true },
      { text: m.files_inserted({ name, drive }) },
    );
  }

  function remove(): void {
    void report.act(
      { kind: 'box-delete', id },
      { text: m.files_deleted({ name }), undo: { kind: 'box-undelete', id } },
    );
  }
</script>

<section aria-label={name}>
  <div>
    <label class="label">
      {m.files_label()}
      <input
        class="text-field"
        maxlength={LABEL_LIMIT}
        placeholder={m.panel_diskette({ id })}
        value={firstLabel}
        oninput={({ currentTarget }) =>
          report.act({ kind: 'box-label', id, label: currentTarget.value })}
      />
    </label>
    <label>
      <input
        type="checkbox"
        bind:checked={
          () => diskette.writeProtected, (on) => report.act({ kind: 'box-protect', id, on })
        }
      />
      {m.files_protected()}
    </label>
  </div>
  <div>
    {#each DRIVE_NAMES as drive (drive)}
      <button class="button small" onclick={() => insert(drive)}>
        {m.files_insert({ drive })}
      </button>
    {/each}
    <button class="button small" onclick={() => report.act({ kind: 'box-copy', id }).then(oncopy)}>
      {m.files_copy()}
    </button>
    <button class="button small" onclick={remove}>{m.files_delete()}</button>
  </div>
  <DisketteFiles {diskette} {report} />
  <DisketteExport {diskette} {report} />
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.7rem;
    font-size: 0.875rem;
  }

  div,
  label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
  }

  .label {
    flex: auto;
    margin-right: 0.8rem;

    input {
      flex: auto;
      font-family: inherit;
    }
  }

  [type='checkbox'] {
    width: 1.1rem;
    height: 1.1rem;
    accent-color: var(--accent);
  }
</style>
