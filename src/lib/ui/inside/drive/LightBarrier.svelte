<!-- @component Drawn as a ring, so that what is in its beam can be seen. Rays show that light passes. -->
<script lang="ts">
  const { x, y, lit }: { x: number; y: number; lit: boolean } = $props();
</script>

<g transform="translate({x} {y})" fill="none">
  <circle r="4" stroke="#2f7de1" stroke-width="1.6" />
  {#if lit}
    <circle r="2.2" fill="var(--spotlight)" />
    <path d="M4 4l2 2M-4 4l-2 2M4-4l2-2M-4-4l-2-2" stroke="var(--spotlight)" />
  {/if}
</g>
