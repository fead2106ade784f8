<script lang="ts">
  import Composer from '$lib/ui/repair/compose/Composer.svelte';
</script>

<Composer />
