<!-- @component Connects the app to where it runs: to the LMS in a package, else to the offline cache. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { useLab } from '../lab';
  import { offline } from './offline.svelte';

  const lab = useLab();
  let launcher = $state.raw<Window['mfaLabLauncher']>();
  let dismissed = $state(false);

  onMount(() => {
    launcher = window.mfaLabLauncher;
    if (window.mfaLabPackaged) return;
    // The link is relative, and the browser may follow it when the address has changed.
    const manifest = document.querySelector<HTMLLinkElement>('link[rel=manifest]');
    manifest?.setAttribute('href', manifest.href);
    offline.start();
  });

  async function update(): Promise<void> {
    await lab.storage.flush();
    if (lab.storage.state !== 'unsaved') await offline.switchToUpdate();
  }
</script>

{#if launcher}
  {#await import('./lms/LmsLink.svelte') then { default: LmsLink }}
    <LmsLink {launcher} />
  {/await}
{:else if offline.update && !dismissed}
  {#await import('./UpdateNotice.svelte') then { default: UpdateNotice }}
    <UpdateNotice onaccept={update} ondismiss={() => (dismissed = true)} />
  {/await}
{/if}
