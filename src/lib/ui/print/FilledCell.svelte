<!-- @component What a learner has recorded in a cell. Its mark is a shape, so it needs no colour. -->
<script lang="ts">
  import { type CellRecord, type PlacedCell, verdictOn } from '$lib/course/grading';
  import { m } from '../i18n';
  import Icon from '../shell/Icon.svelte';
  import PaperText from './PaperText.svelte';

  const { cell, record }: { cell: PlacedCell; record?: CellRecord } = $props();

  const { entry } = $derived(cell);
  const verdict = $derived(verdictOn(cell, record));
  const text = $derived(record?.attempts.at(-1)?.text ?? '');
  const notes = $derived(
    [
      verdict?.deviates && m.print_deviates(),
      record?.hints && m.print_hints({ count: record.hints }),
      record?.shown && m.print_shown(),
    ].filter(Boolean),
  );
</script>

<div data-cell={cell.id}>
  {#if !verdict}
    <span class="open">{m.print_open()}</span>
  {:else}
    {#if entry.by === 'typing'}
      <b>{text}</b>
      {#if /^[\d\s.,+-]+$/.test(text)}{entry.unit}{/if}
    {:else if 'options' in entry}
      <PaperText text={entry.options[text] ?? verdict.value} />
    {:else if entry.by === 'instrument'}
      <b><PaperText text={verdict.value} /></b>
    {:else if entry.by === 'programming'}
      <PaperText text={verdict.value} />
    {/if}
    <span
      class={['mark', { wrong: !verdict.right }]}
      role="img"
      aria-label={verdict.right ? m.print_right() : m.print_wrong()}
    >
      <Icon name={verdict.right ? 'check' : 'cross'} />
    </span>
  {/if}
  {#if notes.length > 0}<small>{notes.join(', ')}</small>{/if}
</div>

<style>
  b {
    font: 600 1em var(--font-mono);
  }

  .open,
  small {
    color: #555;
    font-size: 7.5pt;
  }

  small {
    display: block;
    font-style: italic;
  }

  .mark {
    display: inline-grid;
    place-content: center;
    width: 3.8mm;
    height: 3.8mm;
    vertical-align: middle;
  }

  .wrong {
    border: 1pt solid;
    border-radius: 50%;
    font-size: 7pt;
  }
</style>
