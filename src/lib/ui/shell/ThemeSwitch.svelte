<!-- @component Light or dark. Until it is used, app.html follows the system. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { m } from '../i18n';

  /** app.html reads it before the first paint. */
  const KEY = 'mfa-lab theme';
  const MOON = 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z';

  let dark = $state(false);
  onMount(() => void (dark = document.documentElement.dataset.theme === 'dark'));

  function toggle(): void {
    dark = !dark;
    const theme = dark ? 'dark' : 'light';
    document.documentElement.dataset.theme = theme;
    try {
      localStorage.setItem(KEY, theme);
    } catch {
      // Where storage is denied, the choice lasts for this visit.
    }
  }
</script>

<button aria-label={m.dark_theme()} title={m.dark_theme()} aria-pressed={dark} onclick={toggle}>
  <svg viewBox="0 0 24 24" aria-hidden="true"><path d={MOON} /></svg>
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-content: center;
    width: 32px;
    height: 32px;
    margin-left: auto;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--ink-soft);

    &:hover {
      background: var(--wash);
    }
  }

  svg {
    width: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linejoin: round;

    [aria-pressed='true'] & {
      fill: currentColor;
    }
  }
</style>
