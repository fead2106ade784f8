<!-- @component What every page has for keyboards and screen readers. It comes first in the page. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { afterNavigate } from '$app/navigation';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { focusHeading, FocusMemory } from './focus';
  import { jumpToHalf, jumpToStation, otherHalf } from './jumps';
  import { isLetterKey } from './letter-keys';
  import { makeRoomForKeyboard } from './screen-keyboard';

  const { announcer } = useLab();

  let memory: FocusMemory;
  let listingKeys = $state(false);

  onMount(() => {
    const listening = new AbortController();
    memory = new FocusMemory(listening.signal);
    makeRoomForKeyboard(listening.signal);
    return () => listening.abort();
  });

  afterNavigate(({ type, to }) => {
    const unfocused = document.activeElement === document.body;
    if (type !== 'enter' && unfocused && !to?.url.hash) focusHeading();
  });

  function onkeydown(event: KeyboardEvent): void {
    const { key, ctrlKey, altKey, metaKey, shiftKey } = event;
    if (ctrlKey || altKey || metaKey || document.querySelector('dialog:modal')) return;
    if (key === 'F2') void jumpToHalf(memory, otherHalf());
    else if (key === 'F4') jumpToStation(memory, shiftKey);
    else if (key === 'F1' || (key === '?' && isLetterKey(event))) listingKeys = true;
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<nav aria-label={m.access_shortcuts()}>
  <button class="button" onclick={focusHeading}>{m.access_skip()}</button>
  <button class="button to-bench" onclick={() => jumpToHalf(memory, 'bench')}>
    {m.access_skip_to_bench()}
  </button>
  <button class="button" aria-haspopup="dialog" onclick={() => (listingKeys = true)}>
    {m.access_keys_open()}
  </button>
</nav>

<div class="visually-hidden" aria-live="polite" data-announcements>
  {#each announcer.messages as message (message)}<p>{message.text}</p>{/each}
</div>

{#if listingKeys}
  {#await import('./KeyList.svelte') then { default: KeyList }}
    <KeyList onclose={() => (listingKeys = false)} />
  {/await}
{/if}

<style>
  nav {
    position: fixed;
    top: 0;
    left: 0;
    z-index: 100;
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    padding: 5px 8px;
    border-radius: 0 0 var(--radius);
    background: var(--wash);

    &:not(:focus-within) {
      translate: 0 -100%;
    }
  }

  :global(body:not(:has([data-half]))) .to-bench {
    display: none;
  }

  @media print {
    nav,
    div {
      display: none;
    }
  }
</style>
