<script lang="ts">
  import PrintPage from '$lib/ui/print/PrintPage.svelte';
</script>

<PrintPage />
