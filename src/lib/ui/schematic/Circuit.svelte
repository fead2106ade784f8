<script lang="ts">
  const { block }: { block: string } = $props();
</script>

<p>{block}</p>
