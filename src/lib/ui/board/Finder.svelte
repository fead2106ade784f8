<!-- @component Takes the name of a pin or a part. It is out of sight until one is being typed. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import { type Place, placeNamed } from './places';

  /** It ends with a place, or with none if the learner gives up. */
  const { onend }: { onend: (place?: Place) => void } = $props();
  const { announcer } = useLab();

  const LONGEST_NAME = 24;

  let field: HTMLInputElement;
  let open = $state(false);
  let text = $state('');
  let refused = $state(false);
  const found = $derived(placeNamed(text));

  export function begin(start: string): void {
    flushSync(() => ([open, text, refused] = [true, start, false]));
    field.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    refused = event.key === 'Enter' && !found;
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (refused) announcer.say(m.board_find_unknown());
    else onend(event.key === 'Enter' ? found : undefined);
  }
</script>

<div hidden={!open}>
  <input
    bind:this={field}
    bind:value={text}
    class="text-field"
    aria-label={m.board_find()}
    aria-invalid={refused}
    maxlength={LONGEST_NAME}
    autocomplete="off"
    spellcheck="false"
    {onkeydown}
    onblur={() => (open = false)}
  />
  <span>
    {#if found}
      ↵ {found.name.includes('.') ? pointName(found.name) : found.name}
    {:else}
      {refused ? m.board_find_unknown() : m.board_find()}
    {/if}
  </span>
</div>

<style>
  div:not([hidden]) {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 4px;
    background: var(--mat);
    font-size: 0.8125rem;
    line-height: 1.15;
  }

  input {
    flex: 0 0 8em;
    color: var(--ink);
    font-size: 1rem;
  }
</style>
