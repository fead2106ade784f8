<script lang="ts">
  import { onMount } from 'svelte';
  import { goto } from '$app/navigation';
  import { homeLink } from '$lib/ui/navigation';
  import Home from '$lib/ui/overview/Home.svelte';
  import { preferredLanguage } from '$lib/ui/shell/preferred-language';

  onMount(() => void goto(homeLink(preferredLanguage()), { replaceState: true }));
</script>

<Home />
