<!-- @component The voltage regulator 1.2, with a lamp for each supply. -->
<script lang="ts">
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import Led from '../parts/Led.svelte';

  const { bench } = useLab();
  const supplies = $derived(bench.situation.supplies);
</script>

<div class="supply aluminium" role="group" aria-label={m.panel_supply()} title={m.panel_supply()}>
  {#each Object.entries(supplies) as [name, lit] (name)}
    <div class="lamp"><Led {name} {lit} /><span aria-hidden="true">{name}</span></div>
  {/each}
  <span class="handle"></span>
</div>

<style>
  .supply {
    --led-size: 9px;
    display: grid;
    grid-template-rows: repeat(3, 1fr) 6px;
    place-items: center;
    padding-block: 3px;
    border-left: 1px solid #111;
    font-size: 10px;
  }

  .lamp {
    display: grid;
    justify-items: center;
  }

  .handle {
    width: 70%;
    height: 6px;
  }
</style>
