<script lang="ts">
  import { onMount } from 'svelte';
  import { m } from '../i18n';
  import Card from '../shell/Card.svelte';
  import { offline, type Readiness } from './offline.svelte';

  const WORDS: Record<Readiness, () => string> = {
    loading: m.hosting_loading,
    ready: m.hosting_ready,
    failed: m.hosting_failed,
    insecure: m.hosting_insecure,
    unavailable: m.hosting_unavailable,
  };

  let packaged = $state(false);
  onMount(() => (packaged = Boolean(window.mfaLabPackaged)));
</script>

{#if !packaged}
  <Card id="offline" title={m.hosting_title()}>
    <p role="status" class={offline.readiness}>{WORDS[offline.readiness]()}</p>
    {#if offline.installed}
      <p>{m.hosting_installed()}</p>
    {:else if offline.installOffer}
      <button class="button" onclick={() => offline.install()}>{m.hosting_install()}</button>
    {:else if offline.readiness === 'ready'}
      <p>{m.hosting_install_by_menu()}</p>
    {/if}
  </Card>
{/if}

<style>
  .ready {
    color: var(--right);
    font-weight: 550;
  }

  .failed {
    color: var(--hint);
  }
</style>
