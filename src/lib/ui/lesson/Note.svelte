<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../shell/Icon.svelte';

  const { kind = 'note', children }: { kind?: 'note' | 'warning'; children: Snippet } = $props();
</script>

<div class="note" class:warning={kind === 'warning'} role="note">
  <span><Icon name={kind === 'warning' ? 'warning' : 'bulb'} /></span>
  <div>{@render children()}</div>
</div>

<style>
  .note {
    display: flex;
    gap: 0.7rem;
    margin: 1.1rem 0;
    padding: 0.7rem 0.9rem;
    border-radius: var(--radius);
    background: var(--wash);
    font-size: 0.9em;

    > div {
      min-width: 0;

      > :global(:first-child) {
        margin-top: 0;
      }

      > :global(:last-child) {
        margin-bottom: 0;
      }
    }
  }

  .warning {
    background: var(--hint-wash);

    > span {
      color: var(--hint);
    }
  }
</style>
