<script lang="ts">
  import RepairPage from '$lib/ui/repair/RepairPage.svelte';
</script>

<RepairPage />
