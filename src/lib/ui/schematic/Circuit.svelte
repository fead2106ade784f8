<!-- @component A figure in a lesson: a piece of the circuit diagram, or a picture of a diskette. -->
<script lang="ts">
  import { m } from '../i18n';
  import { type Block, captionOf } from './blocks';
  import Enlarged from './Enlarged.svelte';
  import FigureBody from './FigureBody.svelte';
  import FigureFrame from './FigureFrame.svelte';
  import { announceBlock } from './lesson-blocks';

  /** `live` shows the levels and takes the tools. It needs a bench on the page. */
  const { block, live = false }: { block: Block; live?: boolean } = $props();
  const caption = $derived(captionOf(block, live));
  let enlarged = $state(false);

  announceBlock(() => block);
</script>

<FigureFrame {caption}>
  <FigureBody {block} {live} />
  {#snippet button()}
    <button
      class="button small"
      aria-label={m.schematic_enlarge_figure({ title: caption.title })}
      onclick={() => (enlarged = true)}
    >
      {m.schematic_enlarge()}
    </button>
  {/snippet}
</FigureFrame>

{#if enlarged}
  <Enlarged {block} {live} onclose={() => (enlarged = false)} />
{/if}

<style>
  button {
    flex: none;
  }

  @media print {
    button {
      display: none;
    }
  }
</style>
