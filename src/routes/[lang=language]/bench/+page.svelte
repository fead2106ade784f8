<script lang="ts">
  import { FREE_BENCH } from '$content/fdc/free-bench';
  import { FREE_BENCH_ID } from '$lib/ui/bench/bench-keeper';
  import BenchPane from '$lib/ui/bench/BenchPane.svelte';
  import { FREE_BENCH_EQUIPMENT } from '$lib/ui/bench/equipment';
  import { m } from '$lib/ui/i18n';
</script>

<svelte:head><title>{m.nav_free_bench()} · MFA Lab</title></svelte:head>

<main>
  <h1 class="visually-hidden">{m.nav_free_bench()}</h1>
  <BenchPane place={{ id: FREE_BENCH_ID, start: FREE_BENCH }} equipment={FREE_BENCH_EQUIPMENT} />
</main>

<style>
  main {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: calc(100dvh - var(--header-height));
  }
</style>
