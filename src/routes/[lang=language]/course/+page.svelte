<script lang="ts">
  import { m } from '$lib/ui/i18n';
  import Overview from '$lib/ui/overview/Overview.svelte';
</script>

<svelte:head><title>{m.overview_title()} · MFA Lab</title></svelte:head>

<Overview />
