<!-- @component Like Practice, for several symptoms at once: one card with a link for each. -->
<script lang="ts">
  import type { Symptom } from '$lib/bench/faults/symptoms';
  import { m } from '../i18n';
  import { repairLink } from '../navigation';
  import { symptomName } from '../repair/labels';
  import Icon from '../shell/Icon.svelte';

  const { symptoms }: { symptoms: readonly Symptom[] } = $props();
</script>

<nav aria-label={m.repair_practice()}>
  <strong><Icon name="iron" />{m.repair_practice()}</strong>
  {#each symptoms as symptom (symptom)}
    <a href={repairLink(`symptom=${symptom}`)}>{symptomName(symptom)}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.45rem;
    margin: 0.9rem 0;
    padding: 0.6rem 0.9rem 0.8rem;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--card);
  }

  strong {
    display: flex;
    flex-basis: 100%;
    align-items: center;
    gap: 0.8rem;
  }

  a {
    padding: 0.35rem 0.6rem;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    font-size: 0.8rem;
    text-decoration: none;

    &:hover {
      border-color: var(--accent);
    }
  }
</style>
