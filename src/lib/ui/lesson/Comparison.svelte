<!-- @component In a debriefing: what the learner had in a cell, and what is right. -->
<script lang="ts">
  import { type CellRecord, verdictOn } from '$lib/course/grading';
  import type { Cell } from '$lib/course/worksheet';
  import { m, say } from '../i18n';
  import Icon from '../shell/Icon.svelte';
  import RichText from './RichText.svelte';

  const { cell, record }: { cell: Cell; record: CellRecord | undefined } = $props();
  const verdict = $derived(verdictOn(cell, record));
  const sentences = $derived(cell.entry.by === 'choice');
</script>

<span class="pair" class:sentences>
  {#if verdict && !(sentences && verdict.right)}
    <span class={['own', verdict.right ? 'right' : 'wrong']}>
      <span class="visually-hidden">{m.debrief_yours()}:</span>
      <!-- What was typed stays plain text. -->
      {#if sentences}<RichText text={verdict.value} />{:else}{say(verdict.value)}{/if}
      <Icon name={verdict.right ? 'check' : 'cross'} />
      <span class="visually-hidden">{verdict.right ? m.cell_right() : m.cell_wrong()}.</span>
    </span>
  {/if}
  <strong class:right={sentences && verdict?.right}>
    <span class="visually-hidden">{m.right_value()}:</span>
    <RichText text={cell.solution} />
    {#if sentences && verdict?.right}<Icon name="check" />{/if}
  </strong>
</span>

<style>
  .pair {
    position: relative;
    display: inline-flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.1rem 0.4rem;
    font: 0.8125rem/1.4 var(--font-mono);
  }

  .sentences {
    flex-direction: column;
    font-family: inherit;
  }

  .own {
    padding: 0 0.25em;
    border-radius: 4px;
    overflow-wrap: anywhere;

    :global(svg) {
      font-size: 0.7em;
    }
  }

  .right {
    color: var(--right);
  }

  .own.right {
    background: var(--right-wash);
  }

  .wrong {
    background: var(--wrong-wash);
    color: var(--wrong);
  }

  strong {
    font-weight: 600;
  }
</style>
