<!-- @component Options to pick from: letters side by side, or sentences one below the other. -->
<script lang="ts">
  import type { PlacedCell } from '$lib/course/grading';
  import type { Text } from '$lib/course/text';
  import Icon from '../shell/Icon.svelte';
  import { useSheetWork } from './sheet-work.svelte';
  import { kindOfTerm, splitTerms, spoken } from './terms';

  interface Props {
    cell: PlacedCell;
    name: string;
    options: Readonly<Record<string, Text>>;
  }
  const { cell, name, options }: Props = $props();
  const work = useSheetWork();

  const sentences = $derived(cell.entry.by === 'choice');
  const chosen = $derived(work.recordOf(cell).attempts.at(-1)?.text);
  const right = $derived(work.isRight(cell));
</script>

<div class={sentences ? 'sentences' : 'letters'} role="group" aria-label={name}>
  {#each Object.entries(options) as [id, text] (id)}
    <button
      class:field={id === chosen}
      value={id}
      aria-label={spoken(text)}
      aria-pressed={id === chosen}
      disabled={!work.ready || (right && id !== chosen)}
      onclick={() => id !== chosen && work.submit(cell, id)}
    >
      {#if sentences}
        <span class="bullet">
          {#if id === chosen}<Icon name={right ? 'check' : 'cross'} />{/if}
        </span>
      {/if}
      <!-- A term is a button elsewhere, which cannot be inside this one. -->
      <span>
        {#each splitTerms(text) as part, index (index)}
          {#if index % 2 === 0}{part}{:else if kindOfTerm(part) === 'active-low'}<span
              class="overline"
            >
              {part.slice(1)}
            </span>{:else}{spoken(`\`${part}\``)}{/if}
        {/each}
      </span>
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: auto;
  }

  button {
    min-height: 30px;
    border: 1px solid var(--rule);
    border-radius: 6px;
    background: var(--card);
    color: var(--ink-soft);

    &:hover:enabled:not(.field) {
      border-color: var(--accent);
      background: var(--accent-wash);
    }

    &:disabled:not(.field) {
      opacity: 0.55;
    }
  }

  .letters {
    flex-direction: var(--toggle-direction, row);
    gap: 1px;

    button {
      width: 27px;
      padding: 0;
      font: 0.8125rem var(--font-mono);
    }
  }

  .sentences {
    flex-direction: column;
    gap: 0.3rem;

    button {
      display: flex;
      align-items: center;
      gap: 0.55rem;
      padding: 0.3rem 0.6rem;
      color: var(--ink);
      font: 0.84rem/1.35 var(--font-text);
      text-align: left;
    }
  }

  .bullet {
    display: grid;
    flex: none;
    place-content: center;
    width: 16px;
    height: 16px;
    border: 1.5px solid var(--field-edge);
    border-radius: 50%;
    font-size: 9px;

    .field & {
      border: 0;
      background: var(--mark);
      color: var(--on-solid);
    }
  }
</style>
