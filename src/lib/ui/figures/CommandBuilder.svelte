<!-- @component A command word to put together bit by bit, and to send through the generator. -->
<script lang="ts">
  import { hex } from '$lib/bench/hex';
  import {
    binary,
    commandIn,
    COMMANDS,
    type Group,
    isFixed,
    plainWord,
  } from '../controller/command-words';
  import { actionsToSend, commandPort } from '../controller/sending';
  import Settings from '../controller/Settings.svelte';
  import { m } from '../i18n';
  import { useLab } from '../lab';

  const HIGHEST_BIT = 7;

  const { group }: { group?: Group } = $props();
  const { bench } = useLab();

  const offered = $derived(COMMANDS.filter((command) => !group || command.group === group));
  let word = $derived(plainWord(offered[0]));
  const command = $derived(commandIn(word));
  const usable = $derived(Boolean(bench.frame) && !bench.demonstrating);
  let outcome = $state('');

  async function send(sent: number): Promise<string> {
    const situation = await bench.look();
    if (!situation.setup.power) return m.controller_no_power();
    if (!situation.setup.cards.includes('generator')) return m.controller_no_generator();
    await Promise.all(actionsToSend(sent, situation).map((action) => bench.act(action)));
    return m.controller_sent({ word: hex(sent, 2), port: hex(commandPort(situation), 2) });
  }
</script>

<figure aria-label={m.controller_builder()}>
  <div class="commands" role="group" aria-label={m.controller_command()}>
    {#each offered as choice (choice.name)}
      <button
        class="button small"
        class:primary={choice === command}
        aria-pressed={choice === command}
        onclick={() => (word = plainWord(choice))}
      >
        {choice.name}
      </button>
    {/each}
  </div>

  <div class="word">
    {#each command.bits as name, place (place)}
      {@const bit = HIGHEST_BIT - place}
      {@const digit = binary(word)[place]}
      <div class="bit">
        <small aria-hidden="true">{bit}</small>
        {#if isFixed(name)}
          <span class="digit">{digit}</span>
        {:else}
          <button
            class="digit"
            aria-label="{m.controller_bit({ bit })}: {name}"
            aria-pressed={digit === '1'}
            onclick={() => (word ^= 1 << bit)}
          >
            {digit}
          </button>
          <b aria-hidden="true">{name}</b>
        {/if}
      </div>
    {/each}
    <span class="hex">= <output aria-label={m.controller_word()}>{hex(word, 2)}</output></span>
  </div>

  <p>{command.purpose()}</p>
  <Settings {word} />

  <div class="send">
    <button
      class="button primary"
      disabled={!usable}
      onclick={async () => (outcome = await send(word))}
    >
      {m.controller_send()}
    </button>
    <span role="status">{outcome || m.controller_send_how()}</span>
  </div>
</figure>

<style>
  figure {
    max-width: 460px;
    margin: 1.25rem 0;
    padding: 0.75rem;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--card);
    font-size: 0.875rem;
    line-height: 1.4;
  }

  .commands {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }

  .word {
    display: grid;
    grid-template-columns: repeat(8, minmax(0, 2.4rem)) max-content;
    gap: 3px;
    margin-top: 0.5rem;
    font-family: var(--font-mono);
  }

  .bit {
    display: grid;
    grid-template-rows: 1.1rem 2.2rem 1.3rem;
    text-align: center;

    /* Each half is one hex digit. */
    &:nth-child(4) {
      margin-right: 3px;
    }

    &:nth-child(5) {
      margin-left: 3px;
    }
  }

  small,
  .send span {
    color: var(--ink-soft);
  }

  .digit {
    display: grid;
    place-content: center;
    padding: 0;
    border-radius: 6px;
    background: var(--wash);
    font-size: 1.15rem;
  }

  button.digit {
    border: 1.5px solid var(--accent);
    background: var(--card);
    font-weight: 600;

    &[aria-pressed='true'] {
      background: var(--accent);
      color: var(--card);
    }
  }

  .hex {
    align-self: center;
    padding-left: 0.3rem;
    font-size: 1.3rem;
    font-weight: 600;
  }

  p {
    margin: 0.2rem 0;
    font-weight: 600;
  }

  .send {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    margin-top: 0.6rem;
    font-size: 0.8125rem;
  }
</style>
