<!-- @component What the views of a drive share: a bar with the choice of drive, and enlarging. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { DRIVE_NAMES, type DriveName } from '$lib/bench/setup';
  import { m } from '../i18n';
  import { useLab } from '../lab';

  interface Props {
    name: string;
    spot: string;
    drive: DriveName;
    /** Those to choose from. */
    drives?: readonly DriveName[];
    bar: Snippet;
    children: Snippet;
  }
  let { name, spot, drive = $bindable(), drives = DRIVE_NAMES, bar, children }: Props = $props();
  const { hands } = useLab();

  const OUTWARDS = 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6';
  const INWARDS = 'M20 10h-6V4M14 10l7-7M4 14h6v6M10 14l-7 7';
  let enlarged = $state(false);
</script>

<svelte:window onkeydown={({ key }) => (enlarged &&= key !== 'Escape')} />

<section class={{ enlarged }} aria-label={name} {@attach hands.spot(spot)}>
  <header>
    {#each drives as option (option)}
      <button
        class="mat-button"
        aria-label={m.inside_show_drive({ drive: option })}
        aria-pressed={drive === option}
        onclick={() => (drive = option)}
      >
        {option}
      </button>
    {/each}
    <div class="bar">{@render bar()}</div>
    <button
      class="mat-button size"
      aria-label={enlarged ? m.inside_shrink() : m.inside_enlarge()}
      onclick={() => (enlarged = !enlarged)}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d={enlarged ? INWARDS : OUTWARDS} /></svg>
    </button>
  </header>
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    contain: size layout;
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 6px;
    border-radius: var(--radius);
    background: var(--mat-deep);
    color: var(--mat-ink);
    font-size: 0.8125rem;
    line-height: 1.3;
  }

  .enlarged {
    position: fixed;
    z-index: 20;
    inset: calc(var(--header-height) + 8px) 8px 8px;
    box-shadow: 0 0 0 8px #101517cc;
  }

  header,
  .bar {
    display: flex;
    align-items: flex-start;
    gap: 3px;
  }

  .bar {
    flex: auto;
    flex-wrap: wrap;
    align-items: center;
    min-width: 0;
    min-height: 28px;
    margin: 0 4px;
  }

  .size {
    padding: 0;
  }

  svg {
    width: 15px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.2;
  }

  .body {
    flex: auto;
    min-height: 0;
    container-type: size;
  }
</style>
