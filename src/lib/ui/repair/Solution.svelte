<!-- @component A defect in words and on the schematic, with its twins and a short way to it. -->
<script lang="ts">
  import type { Clue } from '$lib/bench/faults/checks';
  import { cureOf, type Defect } from '$lib/bench/faults/defect';
  import { twinsOf } from '$lib/course/repair/catalogue';
  import { m } from '../i18n';
  import FaultFigure from '../schematic/FaultFigure.svelte';
  import Clues from './Clues.svelte';
  import { describeDefect, describeMending } from './fault-texts';
  import { placeOnCard } from './places';

  interface Props {
    defect: Defect;
    way: Promise<Clue[]>;
    trail?: readonly string[];
  }
  const { defect, way, trail }: Props = $props();
  const place = $derived(placeOnCard(defect));
  const cure = $derived(cureOf(defect));
  const twins = $derived(twinsOf(defect).filter((twin) => twin !== defect));
</script>

<h3>{m.repair_the_fault()}</h3>
<p>
  <strong>{describeDefect(defect)}.</strong>
  {#if cure.kind === 'repair' || cure.kind === 'value'}{m.repair_cure({
      work: describeMending(cure),
    })}{/if}
</p>
{#if place}<FaultFigure {...place} {trail} />{/if}
{#if twins.length > 0}
  <p>{m.repair_twins()}</p>
  <ul>
    {#each twins as twin (twin)}<li>{describeDefect(twin)}</li>{/each}
  </ul>
{/if}

<h3>{m.repair_short_way()}</h3>
{#await way}
  <p role="status">{m.repair_way_working()}</p>
{:then clues}
  {#if clues.length > 0}<Clues {clues} label={m.repair_short_way()} revealed />{:else}<p>
      {m.repair_way_none()}
    </p>{/if}
{:catch}
  <p class="workshop-problem" role="alert">{m.repair_trial_failed()}</p>
{/await}

<style>
  h3 {
    margin: 1.3rem 0 0.3rem;
    font-size: 1rem;
  }

  p,
  ul {
    margin: 0.3rem 0;
  }
</style>
