<script lang="ts">
  import { onMount } from 'svelte';
  import { page } from '$app/state';
  import Access from '$lib/ui/access/Access.svelte';
  import Hosting from '$lib/ui/hosting/Hosting.svelte';
  import { language } from '$lib/ui/i18n';
  import { Lab, provideLab } from '$lib/ui/lab';
  import Header from '$lib/ui/shell/Header.svelte';
  import { rememberLanguage } from '$lib/ui/shell/preferred-language';
  import WorkGuard from '$lib/ui/work/WorkGuard.svelte';
  import '$lib/ui/styles/app.css';
  import '$lib/ui/print/print.css';
  import type { LayoutProps } from './$types';

  const { children }: LayoutProps = $props();
  const lab = provideLab(new Lab());

  onMount(() => void lab.progress.load());
  onMount(() => void lab.assignments.load());

  $effect(() => {
    document.documentElement.lang = language();
    if (page.params.lang) rememberLanguage(language());
  });
</script>

<Access />
<Header />
<WorkGuard />
{@render children()}
<Hosting />
