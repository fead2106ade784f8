<script lang="ts">
  let { figure }: { figure: string } = $props();
</script>

<figure data-figure={figure}></figure>
