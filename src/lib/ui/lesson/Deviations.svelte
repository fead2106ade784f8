<!-- @component The readings of a task that were taken correctly and show the card's fault. -->
<script lang="ts">
  import type { PlacedCell } from '$lib/course/grading';
  import { m, say } from '../i18n';
  import { useSheetWork } from './sheet-work.svelte';

  const { cells }: { cells: readonly PlacedCell[] } = $props();
  const work = useSheetWork();

  const deviations = $derived(
    cells.flatMap((cell) => {
      const verdict = work.verdictOn(cell);
      if (!verdict?.deviates) return [];
      return [m.deviation({ found: say(verdict.value), sound: say(cell.solution) })];
    }),
  );
</script>

{#if deviations.length > 0}
  <p role="status">{m.deviations()} <strong>{deviations.join('; ')}</strong></p>
{/if}

<style>
  p {
    margin: 0.3rem 0.8rem 0.5rem;
    padding: 0.45rem 0.7rem;
    border-radius: 6px;
    background: var(--hint-wash);
    font-size: 0.875rem;
  }
</style>
