<!-- @component Takes files, dropped anywhere on the page or chosen, and says what became of them. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { plain } from '$lib/course/class/words';
  import FileButton from '../files/FileButton.svelte';
  import { m } from '../i18n';
  import Card from '../shell/Card.svelte';
  import type { ClassFiles } from './class-files.svelte';
  import Notices from './Notices.svelte';

  const { files }: { files: ClassFiles } = $props();
  const { progress, refusals, roster } = $derived(files);
  const count = $derived(roster.learners.length);
  const remarks = $derived([
    ...roster.remarks,
    ...roster.learners.flatMap(({ name, remarks }) =>
      remarks.map((remark) => plain([name, remark], ': ')),
    ),
  ]);
  let hovering = $state(false);
  // The prerendered button does nothing until the script has come.
  let mounted = $state(false);
  onMount(() => (mounted = true));

  function ondragover(event: DragEvent): void {
    hovering = event.dataTransfer?.types.includes('Files') ?? false;
    if (hovering) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    hovering = false;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    files.add([...event.dataTransfer.files]);
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={() => (hovering = false)} />

<Card title={m.teacher_results()}>
  <div class="zone" class:hovering class:empty={count === 0}>
    <fieldset disabled={!mounted}>
      <FileButton class="button primary" multiple onchoose={(chosen) => files.add(chosen)}>
        {m.teacher_choose()}
      </FileButton>
    </fieldset>
    {#if progress}
      <progress value={progress.done} max={progress.total} aria-label={m.teacher_grading()}>
      </progress>
      <span>{m.teacher_progress(progress)}</span>
    {:else}
      <span>{m.teacher_drop()}</span>
    {/if}
    {#if progress || count > 0 || refusals.length > 0}
      <button class="button" onclick={() => files.clear()}>{m.teacher_clear()}</button>
    {/if}
  </div>
  <p class="visually-hidden" role="status">
    {#if progress}
      {m.teacher_grading()}
    {:else if count > 0 || refusals.length > 0}
      {m.teacher_graded({ count, refused: refusals.length })}
    {/if}
  </p>
  <Notices title={m.teacher_refused({ count: refusals.length })} texts={refusals} refused />
  <Notices title={m.teacher_remarks({ count: remarks.length })} texts={remarks} />
  <p class="small">
    {m.teacher_private()}
    <strong>{m.teacher_tamper()}</strong>
    {m.teacher_tamper_text()}
  </p>
</Card>

<style>
  .zone {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 1rem;
    width: 100%;
    padding: 0.6rem 1rem;
    border: 2px dashed var(--rule);
    border-radius: var(--radius);

    span {
      flex: auto;
    }
  }

  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  .empty {
    padding-block: 2.2rem;
  }

  .hovering {
    border-color: var(--accent);
    background: var(--accent-wash);
  }

  progress {
    accent-color: var(--accent);
  }

  .small {
    color: var(--ink-soft);
    font-size: 0.875rem;
  }
</style>
