<!-- @component Room for an answer in pencil. It is given only how a cell is filled, never its value. -->
<script lang="ts">
  import type { Entry } from '$lib/course/worksheet';
  import PaperText from './PaperText.svelte';

  const { entry }: { entry: Entry } = $props();
</script>

{#if 'options' in entry}
  <span class={entry.by}>
    {#each Object.entries(entry.options) as [id, text] (id)}
      <span class="option"><span class="box"></span><span><PaperText {text} /></span></span>
    {/each}
  </span>
{:else if entry.by === 'doing'}
  <span class="box"></span>
{:else if entry.by === 'programming'}
  <span class="listing"></span>
{:else}
  <span class="field">{entry.by === 'typing' ? entry.unit : ''}</span>
{/if}

<style>
  .toggle {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.5mm 2.5mm;
  }

  .choice {
    display: grid;
    gap: 1mm;
    text-align: left;
  }

  .option {
    display: flex;
    gap: 1.2mm;
  }

  .box {
    display: inline-block;
    flex: none;
    width: 3.4mm;
    height: 3.4mm;
    margin-top: 0.5mm;
    border: 0.7pt solid;
  }

  .field {
    display: grid;
    place-content: center end;
    min-width: 7mm;
    height: 6mm;
  }

  .listing {
    display: block;
    height: 90mm;
  }
</style>
