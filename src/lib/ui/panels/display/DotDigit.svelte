<script lang="ts">
  import { DOT_COLUMNS, DOT_ROWS, dotBrightness } from './dot-matrix';

  const { mask }: { mask: number } = $props();

  /** A dark dot can still be made out behind the red filter. */
  const DARK = 0.09;
  const dots = $derived(dotBrightness(mask));
</script>

<svg viewBox="-0.5 -0.5 {DOT_COLUMNS} {DOT_ROWS}" aria-hidden="true">
  {#each dots as brightness, dot (dot)}
    <circle
      cx={dot % DOT_COLUMNS}
      cy={Math.floor(dot / DOT_COLUMNS)}
      r="0.46"
      fill-opacity={Math.max(DARK, brightness)}
    />
  {/each}
</svg>

<style>
  svg {
    width: 18px;
    height: 31.5px;
    fill: #ff5238;
  }
</style>
