<!-- @component A step or a question in a task that is a list. -->
<script lang="ts">
  import type { PlacedCell } from '$lib/course/grading';
  import type { Text } from '$lib/course/text';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import CellField from './CellField.svelte';
  import Help from './Help.svelte';
  import RichText from './RichText.svelte';
  import { useSheetWork } from './sheet-work.svelte';
  import { spoken } from './terms';

  const { label, cell }: { label: Text; cell: PlacedCell } = $props();
  const { assignments, hands } = useLab();
  const work = useSheetWork();
  const right = $derived(work.isRight(cell));
</script>

<li class:current={work.entry.sheet.guided && work.next === cell}>
  <div class={cell.entry.by}>
    <p><RichText text={label} /></p>
    {#if cell.kind === 'do' && cell.where && !right && assignments.hintsAllowed(work.key)}
      <button
        aria-label={m.where()}
        title={m.where()}
        onclick={() => hands.pointAt([...cell.where!])}
      >
        <Icon name="target" />
      </button>
    {/if}
    <CellField {cell} name={spoken(label)} />
  </div>
  {#if work.helping?.cell === cell && !right}<Help {cell} />{/if}
</li>

<style>
  li {
    border-top: 1px solid var(--wash);
    font-size: 0.875rem;
    line-height: 1.4;
  }

  .current {
    background: var(--hint-wash);
    box-shadow: inset 3px 0 var(--spotlight);
  }

  div {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    padding: 0.45rem 0.8rem;
  }

  .choice,
  .programming {
    flex-direction: column;
    align-items: stretch;
    gap: 0.4rem;
  }

  .typing {
    --cell-width: 5.5rem;
  }

  p {
    flex: auto;
    margin: 0;
  }

  button {
    flex: none;
    width: 28px;
    height: 28px;
    margin: -4px;
    padding: 0;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--ink-soft);

    &:hover {
      background: var(--spotlight);
      color: var(--ink);
    }
  }
</style>
