<script lang="ts">
  import { say } from '$lib/ui/i18n';
  import SheetPage from '$lib/ui/lesson/SheetPage.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
  const { number = '', title } = $derived(data.entry.sheet);
</script>

<svelte:head><title>{`${number} ${say(title)}`.trim()} · MFA Lab</title></svelte:head>

{#key data.faulty?.place.id ?? data.entry.sheet}
  <SheetPage
    entry={data.entry}
    lesson={data.lesson}
    debriefed={data.debriefed}
    faulty={data.faulty}
  />
{/key}
