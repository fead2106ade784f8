<!-- @component A timing diagram. It is captured from the simulation when the page opens. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type FigureName, FIGURES } from '$lib/bench/analyser/figures';
  import type { Figure } from '$lib/bench/analyser/figures/run';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import RichText from '../lesson/RichText.svelte';
  import TimingDiagram from './timing/TimingDiagram.svelte';

  const { figure }: { figure: FigureName } = $props();
  const { bench } = useLab();
  const recipe = $derived(FIGURES[figure]);
  const id = $props.id();
  let result = $state.raw<Figure>();

  onMount(async () => {
    result = await bench.desk('analyser').figure(figure);
  });
</script>

<figure aria-labelledby={id} aria-busy={!result || undefined}>
  <TimingDiagram {recipe} {result} />
  <ol>
    {#each recipe.markers as { caption }, index (index)}
      <li><RichText text={caption} /></li>
    {/each}
  </ol>
  <figcaption>
    <strong {id}>{say(recipe.title)}.</strong>
    {m.analyser_figure_origin()}
    {#if recipe.channels.includes('PORT')}{m.analyser_figure_port()}{/if}
  </figcaption>
</figure>

<style>
  figure {
    --marker: #b4490b;
    margin: 1rem -0.5rem;
    border: 1px solid var(--rule);
    border-radius: 10px;
    background: var(--card);
    break-inside: avoid;
  }

  figure ol {
    margin: 0;
    padding: 0.2rem 0.7rem 0.5rem;
    font-size: 0.8125rem;
    line-height: 1.4;
    list-style: none;
  }

  figure li {
    position: relative;
    margin: 0.3rem 0;
    padding-left: 1.5rem;

    &::before {
      position: absolute;
      top: 1px;
      left: 0;
      width: 16px;
      border-radius: 50%;
      background: var(--marker);
      color: #fff;
      font: 700 11px/16px var(--font-text);
      text-align: center;
      content: counter(list-item);
    }
  }

  figcaption {
    padding: 0.4rem 0.7rem;
    border-top: 1px solid var(--rule);
    color: var(--ink-soft);
    font-size: 0.75rem;
    line-height: 1.35;
  }

  strong {
    color: var(--ink);
    font-weight: 600;
  }
</style>
