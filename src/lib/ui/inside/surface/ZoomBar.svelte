<!-- @component The way from the disc to what is shown, and the steps to its neighbours. -->
<script lang="ts">
  import { m } from '../../i18n';
  import Icon from '../../shell/Icon.svelte';
  import type { Zoom } from './zoom.svelte';

  interface Props {
    zoom: Zoom;
    counts: readonly number[];
    /** Where zooming in from the disc leads. */
    headCylinder: number;
  }
  const { zoom, counts, headCylinder }: Props = $props();

  const { path } = $derived(zoom);
  const names = $derived([
    m.inside_disc(),
    m.inside_track_number({ cylinder: path[0] }),
    m.inside_field(),
    m.inside_byte({ offset: path[2] }),
  ]);
</script>

<div role="group" aria-label={m.inside_zoom()}>
  {#each names.slice(0, path.length + 1) as name, depth (depth)}
    <button
      class="mat-button"
      aria-pressed={depth === path.length}
      onclick={() => zoom.outTo(depth)}
    >
      {name}
    </button>
  {/each}
  {#if path.length === 0}
    <button class="mat-button" onclick={() => zoom.into(headCylinder)}>
      {m.inside_track_number({ cylinder: headCylinder })}
    </button>
  {:else}
    <button
      class="mat-button step"
      aria-label={m.inside_previous()}
      disabled={path.at(-1) === 0}
      onclick={() => zoom.step(-1)}
    >
      <Icon name="left" />
    </button>
    <button
      class="mat-button"
      aria-label={m.inside_next()}
      disabled={path.at(-1) === counts[path.length - 1] - 1}
      onclick={() => zoom.step(1)}
    >
      <Icon name="right" />
    </button>
  {/if}
</div>

<style>
  div {
    display: flex;
    gap: 3px;
  }

  .step {
    margin-left: auto;
  }
</style>
