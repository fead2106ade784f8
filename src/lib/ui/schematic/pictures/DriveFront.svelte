<!-- @component A drive's front panel, 200 by 56, with its upper left corner at the origin. -->
<script lang="ts">
  const { closed }: { closed: boolean } = $props();
</script>

<g stroke="none">
  <rect width="200" height="56" rx="3" fill="#3d4348" />
  <rect x="76" y="23" width="48" height="24" rx="3" fill="#2b2f33" />
  <rect x="8" y="31" width="184" height="7" rx="2" fill="#0c0e0f" />
  <rect x="14" y="10" width="13" height="7" rx="1" fill="#e5483c" />
  <g transform="translate(146 14) rotate({closed ? -90 : 0})" fill="#c5cdd2">
    <rect x="-36" y="-4" width="36" height="8" rx="3" />
    <circle r="7" />
  </g>
</g>
