<!-- @component A figure in a lesson: a piece of the circuit diagram, or a picture of a diskette. -->
<script lang="ts">
  import { m } from '../i18n';
  import { type Block, captionOf } from './blocks';
  import Enlarged from './Enlarged.svelte';
  import FigureBody from './FigureBody.svelte';

  const { block }: { block: Block } = $props();
  const caption = $derived(captionOf(block));
  const id = $props.id();
  let enlarged = $state(false);
</script>

<figure aria-labelledby="{id}-title" aria-describedby="{id}-description">
  <div class="body"><FigureBody {block} /></div>
  <p id="{id}-description" class="visually-hidden">{caption.description}</p>
  <figcaption>
    <span><strong id="{id}-title">{caption.title}.</strong> {caption.origin}</span>
    <button
      class="button small"
      aria-label={m.schematic_enlarge_figure({ title: caption.title })}
      onclick={() => (enlarged = true)}
    >
      {m.schematic_enlarge()}
    </button>
  </figcaption>
</figure>

{#if enlarged}
  <Enlarged {block} onclose={() => (enlarged = false)} />
{/if}

<style>
  figure {
    position: relative;
    margin: 1rem -0.5rem;
    border: 1px solid var(--rule);
    border-radius: 10px;
    background: var(--card);
    break-inside: avoid;
  }

  .body {
    max-width: 600px;
    margin-inline: auto;
    padding: 6px 4px;
  }

  figcaption {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.75rem;
    padding: 0.35rem 0.4rem 0.35rem 0.7rem;
    border-top: 1px solid var(--rule);
    color: var(--ink-soft);
    font-size: 0.75rem;
    line-height: 1.35;
  }

  strong {
    color: var(--ink);
    font-weight: 600;
  }

  button {
    flex: none;
  }

  @media print {
    button {
      display: none;
    }
  }
</style>
