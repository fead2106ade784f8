<script lang="ts">
  import type { Equipment } from '$lib/course/worksheet';
  import { loadedViews, loadView } from './views.svelte';

  const { item }: { item: Equipment } = $props();
  const View = $derived(loadedViews.get(item));
  const drive = $derived(item === 'drive B' ? 'B' : 'A');

  $effect(() => void loadView(item));
</script>

{#if View}<View {drive} />{/if}
