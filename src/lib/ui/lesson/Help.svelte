<!-- @component For one cell: what exactly was amiss, then the stronger hint, then "show me". -->
<script lang="ts">
  import { LAST_HINT, type PlacedCell } from '$lib/course/grading';
  import NoHints from '../assignment/NoHints.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import RichText from './RichText.svelte';
  import { useSheetWork } from './sheet-work.svelte';

  const { cell }: { cell: PlacedCell } = $props();
  const { assignments, hands } = useLab();
  const work = useSheetWork();

  const record = $derived(work.recordOf(cell));
  const unreadable = $derived(work.helping?.unreadable);
  const miss = $derived(unreadable ?? work.missOf(cell));
  const missed = $derived(record.attempts.length > 0);
  const strict = $derived(assignments.withholdingHints(work.key));
  const strong = $derived(record.hints >= LAST_HINT || (!miss && !missed));
  const typed = $derived(record.draft ?? record.attempts.at(-1)?.text);

  /** Runs again whenever more help is added. */
  function keepInSight(element: Element): void {
    if (work.helping) element.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="help" role="alert" {@attach keepInSight}>
  {#if miss}
    <p><RichText text={miss} /></p>
  {:else if missed}
    <p>{m.not_right_yet()}</p>
  {/if}
  {#if strong && !strict}<p><strong>{m.hint()}:</strong> <RichText text={cell.hint} /></p>{/if}
  {#if strict}
    <p class="why"><NoHints assignment={strict} /></p>
  {:else if record.shown && cell.kind === 'program'}
    <p>{m.editor_task_model_shown()}</p>
  {:else if record.shown && cell.kind !== 'do'}
    <p><strong>{m.right_value()}:</strong> <RichText text={cell.solution} /></p>
  {/if}

  <div class="buttons">
    {#if cell.kind === 'measure' && typed}
      <button class="button small" disabled={!work.ready} onclick={() => work.submit(cell, typed)}>
        <Icon name="again" />{m.check_again()}
      </button>
    {/if}
    {#if !strict && !strong}
      <button class="button small" onclick={() => work.askForHint(cell)}>
        <Icon name="bulb" />{m.stronger_hint()}
      </button>
    {:else if !strict}
      {#if cell.where}
        <button class="button small" onclick={() => hands.pointAt([...cell.where!])}>
          <Icon name="target" />{m.where()}
        </button>
      {/if}
      {#if cell.kind !== 'predict' || !record.shown}
        <button
          class="button small"
          title={m.show_me_noted()}
          disabled={!work.ready}
          onclick={() => work.showMe(cell)}
        >
          <Icon name="eye" />{m.show_me()}
        </button>
      {/if}
    {/if}
  </div>
</div>

<style>
  .help {
    margin: 0.2rem 0.5rem 0.3rem;
    padding: 0.55rem 0.7rem;
    border-radius: var(--radius);
    background: var(--hint-wash);
    font-size: 0.84rem;
    line-height: 1.45;
    scroll-margin: 0.8rem;
  }

  p {
    margin: 0 0 0.4rem;
  }

  .why {
    color: var(--ink-soft);
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
  }
</style>
