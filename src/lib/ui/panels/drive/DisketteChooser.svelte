<!-- @component Asks which diskette goes into a drive, and which way round. -->
<script lang="ts">
  import { type DriveName } from '$lib/bench/setup';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import Dialog from '../../shell/Dialog.svelte';
  import { disketteName, disketteRemarks } from './diskette-names';

  const { drive, onclose }: { drive: DriveName; onclose: () => void } = $props();
  const { bench } = useLab();

  const box = $derived(bench.situation.box);
  let id = $state<string | null>(null);
  let upsideDown = $state(false);

  function insert(): void {
    void bench.act({ kind: 'disk-insert', drive, id, upsideDown });
    onclose();
  }
</script>

<Dialog title={m.panel_choose_title({ drive })} {onclose}>
  <div class="box" role="radiogroup" aria-label={m.panel_box()}>
    <label>
      <input type="radio" name="diskette" value={null} bind:group={id} />
      <b>{m.panel_diskette_new()}</b>
      <small>{m.panel_diskette_blank()}</small>
    </label>
    {#each box as diskette (diskette.id)}
      <label>
        <input type="radio" name="diskette" value={diskette.id} bind:group={id} />
        <b>{disketteName(diskette)}</b>
        <small>{disketteRemarks(diskette, bench.situation)}</small>
      </label>
    {/each}
  </div>
  <label><input type="checkbox" bind:checked={upsideDown} />{m.panel_choose_upside_down()}</label>
  {#snippet buttons()}
    <button class="button primary" onclick={insert}>{m.panel_choose_insert()}</button>
    <button class="button" onclick={onclose}>{m.panel_cancel()}</button>
  {/snippet}
</Dialog>

<style>
  .box {
    max-height: 40vh;
    margin-block: 0.75rem 0.5rem;
    overflow-y: auto;
    border: 1px solid var(--rule);
    border-radius: var(--radius);

    label:has(:checked) {
      background: var(--accent-wash);
    }
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    padding: 0.5rem 0.75rem;
    cursor: pointer;
  }

  input {
    flex: none;
    width: 1.1rem;
    height: 1.1rem;
    margin: 0;
    accent-color: var(--accent);
  }

  b {
    font-weight: 550;
    overflow-wrap: anywhere;
  }

  small {
    margin-left: auto;
    color: var(--ink-soft);
    text-align: end;
  }
</style>
