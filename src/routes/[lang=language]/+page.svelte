<script lang="ts">
  import Home from '$lib/ui/overview/Home.svelte';
</script>

<Home />
