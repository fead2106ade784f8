<!-- @component At the foot of a phone's screen: lesson or bench, and the last reading. -->
<script lang="ts">
  import type { Half } from '../access/jumps';
  import { m } from '../i18n';
  import { useLab } from '../lab';

  let { shown = $bindable() }: { shown: Half } = $props();
  const { announcer } = useLab();

  const HALVES = [
    ['lesson', m.access_lesson],
    ['bench', m.bench],
  ] as const;
</script>

<div role="group" aria-label={m.access_halves()}>
  {#each HALVES as [half, name] (half)}
    <button class="mat-button" aria-pressed={shown === half} onclick={() => (shown = half)}>
      {name()}
    </button>
  {/each}
  <p>{announcer.reading}</p>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 6px 8px;
    background: var(--mat-deep);
    color: var(--mat-ink);

    @media (min-width: 601px) {
      display: none;
    }
  }

  button {
    min-width: 72px;
    min-height: 40px;
  }

  p {
    flex: auto;
    margin: 0;
    font-size: 0.8125rem;
    line-height: 1.2;
    text-align: right;
  }
</style>
