<script lang="ts">
  const { drive }: { drive: string } = $props();
</script>

<p>{drive}</p>
