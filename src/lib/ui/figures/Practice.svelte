<!-- @component Leads from a lesson to a new job in the workshop, which draws the seed. -->
<script lang="ts">
  import type { Symptom } from '$lib/bench/faults/symptoms';
  import type { Level } from '$lib/course/repair/catalogue';
  import { m } from '../i18n';
  import { repairLink } from '../navigation';
  import { LEVEL_TEXTS, symptomName } from '../repair/labels';
  import Icon from '../shell/Icon.svelte';

  const { symptom, level }: { symptom?: Symptom; level?: Level } = $props();
  const query = $derived(
    [level && `level=${level}`, symptom && `symptom=${symptom}`].filter(Boolean).join('&'),
  );
</script>

<a href={repairLink(query)}>
  <Icon name="iron" />
  <span>
    <strong>{m.repair_practice()}</strong>
    {#if level}<span>{m.repair_level({ level })}: {LEVEL_TEXTS[level].title()}</span>{/if}
    {#if symptom}<span>{m.repair_practice_symptom({ symptom: symptomName(symptom) })}</span>{/if}
    {#if !query}<span>{m.repair_practice_any()}</span>{/if}
  </span>
  <Icon name="right" />
</a>

<style>
  a {
    display: flex;
    align-items: center;
    gap: 0.8rem;
    margin: 0.9rem 0;
    padding: 0.6rem 0.9rem;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--card);
    text-decoration: none;

    &:hover {
      border-color: var(--accent);
    }

    > span {
      display: grid;
      flex: auto;
    }
  }

  span span {
    color: var(--ink);
    font-size: 0.875rem;
  }
</style>
