<!-- @component A rubber key. One that is latched lights up. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const { children, ...attributes }: HTMLButtonAttributes = $props();
</script>

<button title={attributes['aria-label']} {...attributes}>{@render children?.()}</button>

<style>
  button {
    position: relative;
    z-index: 1;
    display: inline-flex;
    flex: 1 1 auto;
    align-items: center;
    justify-content: center;
    gap: 0.25em;
    min-width: 24px;
    min-height: max(24px, 2em);
    padding: 0 0.1em;
    border: 0;
    border-radius: 0.35em;
    background: var(--key, #4a545a);
    color: var(--key-ink, #fff);
    font-weight: 600;
    line-height: 1;
    white-space: nowrap;
    box-shadow:
      inset 0 1px #fff3,
      inset 0 -2px #0004;

    @media (hover: hover) {
      &:hover {
        background: color-mix(in srgb, var(--key, #4a545a) 88%, #fff);
      }
    }

    &:active {
      box-shadow: inset 0 2px #0005;
    }

    &[aria-pressed='true'] {
      background: var(--key-lit, #eef1f2);
      color: #14181a;
      box-shadow: inset 0 2px #0004;
    }

    &[aria-disabled='true'] {
      cursor: default;
      opacity: 0.45;
    }
  }
</style>
