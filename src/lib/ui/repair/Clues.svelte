<!-- @component Measurements on the way to a fault. A hint leaves out what this machine reads. -->
<script lang="ts">
  import type { Clue } from '$lib/bench/faults/checks';
  import { m } from '../i18n';
  import { describeCheck, describeReading, describeState } from './measuring-texts';

  interface Props {
    clues: readonly Clue[];
    label: string;
    revealed?: boolean;
  }
  const { clues, label, revealed = false }: Props = $props();
</script>

<ol aria-label={label}>
  {#each clues as { check, sound, found }, index (index)}
    <li>
      <strong>{describeCheck(check)}</strong>
      {#if check.by === 'probe'}
        {@const { name, how } = describeState(check.state)}
        {@const before = clues[index - 1]?.check}
        {@const setUp = before?.by === 'probe' && before.state === check.state}
        <div class="state">{setUp ? name : `${name}: ${how}`}</div>
      {/if}
      <div class="readings">
        <span>{m.repair_sound({ reading: describeReading(check, sound) })}</span>
        {#if revealed}
          <span class:differs={found !== sound}>
            {m.repair_found({ reading: describeReading(check, found) })}
          </span>
        {/if}
      </div>
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0.5rem 0;
    font-size: 0.875rem;
  }

  li + li {
    margin-top: 0.6rem;
  }

  .state {
    color: var(--ink-soft);
  }

  .readings {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
  }

  span {
    padding: 0 0.5em;
    border-radius: 5px;
    background: var(--right-wash);
  }

  .differs {
    background: var(--wrong-wash);
    color: var(--wrong);
    font-weight: 650;
  }
</style>
