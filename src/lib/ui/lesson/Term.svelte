<!-- @component A signal with its overline, a place that lights up on the board, or just code. -->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import { on } from 'svelte/events';
  import { TOOL_LOOKS } from '../bench/equipment';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import { kindOfTerm, spoken } from './terms';

  const { text }: { text: string } = $props();
  const { announcer, hands } = useLab();
  const kind = $derived(kindOfTerm(text));

  /** Where the offer stands, in the window, that a second press puts the tool on this pin. */
  let offeredAt = $state.raw<DOMRect>();
  const offer = $derived(m.access_term_again({ tool: TOOL_LOOKS[hands.tool].name() }));
  const withdraw = (): void => (offeredAt = undefined);

  function onclick({ currentTarget: button }: { currentTarget: HTMLElement }): void {
    hands.pointAt([text]);
    if (kind !== 'point' || !hands.equipped) return;
    if (offeredAt) {
      withdraw();
      return void hands.touch(text);
    }
    // Safari gives a tapped button no focus, and the offer ends when that leaves.
    button.focus();
    offeredAt = button.getBoundingClientRect();
    announcer.say(offer);
  }

  const endsOnScroll: Attachment = (tip) =>
    on(window, 'scroll', ({ target }) => (target as Node).contains(tip) && withdraw(), {
      capture: true,
    });
</script>

{#if kind === 'active-low'}
  <span class="overline" role="img" aria-label={spoken(`\`${text}\``)}>{text.slice(1)}</span>
{:else if kind === 'code'}
  <code>{text}</code>
{:else}
  <button
    class:lit={hands.spotlit.includes(text)}
    title={m.show_on_board()}
    {onclick}
    onblur={withdraw}
    onpointerenter={({ pointerType }) => pointerType === 'mouse' && hands.pointAt([text])}
  >
    {kind === 'point' ? pointName(text) : text}
  </button>{#if offeredAt}<span
      class="offer"
      style:--left="{offeredAt.left}px"
      style:top="{offeredAt.top}px"
      aria-hidden="true"
      {@attach endsOnScroll}
    >
      {offer}
    </span>{/if}
{/if}

<style>
  code {
    padding: 0.05em 0.3em;
    border-radius: 4px;
    background: color-mix(in srgb, var(--ink) 6%, transparent);
    font: 0.9em var(--font-mono);
  }

  button {
    margin: 0 -0.1em;
    padding: 0 0.1em;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--accent);
    font-weight: 600;
    line-height: 1.25;
    text-decoration: underline dotted 1px;
    text-underline-offset: 0.2em;

    &.lit {
      background: var(--spotlight);
      color: var(--ink);
    }
  }

  .offer {
    position: fixed;
    left: min(var(--left), 100vw - 15rem);
    z-index: 5;
    max-width: 14.5rem;
    padding: 0.25em 0.6em;
    border-radius: 6px;
    background: var(--ink);
    color: var(--paper);
    font: 500 0.8125rem/1.25 var(--font-text);
    white-space: normal;
    translate: 0 calc(-100% - 5px);
    pointer-events: none;
  }
</style>
