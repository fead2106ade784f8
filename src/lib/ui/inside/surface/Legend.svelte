<script lang="ts">
  import { COLOURS, NAMES, type Paint } from './fields';

  const { paints }: { paints: readonly Paint[] } = $props();
</script>

<ul>
  {#each paints as paint (paint)}
    <li style:--paint={COLOURS[paint]}>{NAMES[paint]()}</li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
    margin: 0;
    padding: 0;
    color: var(--mat-ink-soft);
    font: 500 0.8125rem var(--font-panel);
    list-style: none;
  }

  li::before {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 3px;
    border: 1px solid var(--mat-rule);
    background: var(--paint);
    content: '';
  }
</style>
