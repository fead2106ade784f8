<script lang="ts">
  import FreeBenchPage from '$lib/ui/share/FreeBenchPage.svelte';
</script>

<FreeBenchPage />
