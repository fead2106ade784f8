<!-- @component What to type for a job, from switching on. -->
<script lang="ts">
  import { CUSTOMERS_FILE, type Job } from '$lib/bench/faults/symptoms';
  import { m } from '../i18n';

  const { job }: { job: Job } = $props();
  const space = $derived(m.tell_space());
  const keys = $derived(
    job === 'format'
      ? [space, 'F ↵', 'F ↵', 'A ↵', space]
      : [space, 'F ↵', 'L ↵', 'A ↵', `${CUSTOMERS_FILE} ↵`],
  );
</script>

<span>
  {#each keys as key, index (index)}<kbd>{key}</kbd>{/each}
</span>

<style>
  span {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    margin-top: 0.3rem;
  }

  kbd {
    padding: 0 0.45em;
    border: 1px solid var(--rule);
    border-bottom-width: 2px;
    border-radius: 5px;
    background: var(--wash);
    color: var(--ink);
    font: 0.8125rem/1.6 var(--font-mono);
  }
</style>
