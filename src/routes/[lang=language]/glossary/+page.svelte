<script lang="ts">
  import Glossary from '$lib/ui/glossary/Glossary.svelte';
</script>

<Glossary />
