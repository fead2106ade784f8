<script lang="ts">
  import type { Snippet } from 'svelte';
  import { m } from '../i18n';
  import Icon from '../shell/Icon.svelte';

  const { ondismiss, children }: { ondismiss: () => void; children: Snippet } = $props();
</script>

<div role="status">
  <span>{@render children()}</span>
  <button aria-label={m.close()} onclick={ondismiss}><Icon name="cross" /></button>
</div>

<style>
  div {
    position: absolute;
    z-index: 10;
    top: 56px;
    left: 50%;
    display: flex;
    align-items: center;
    gap: 0.5rem;
    width: max-content;
    max-width: min(34rem, 90%);
    padding: 0.45rem 0.4rem 0.45rem 0.9rem;
    border-radius: var(--radius);
    background: var(--hint-wash);
    color: var(--ink);
    font-size: 0.875rem;
    line-height: 1.35;
    box-shadow: 0 6px 20px #0008;
    translate: -50%;
  }

  button {
    flex: none;
    width: 30px;
    height: 30px;
    border: 0;
    background: none;
  }
</style>
