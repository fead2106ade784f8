<!-- @component A look inside the FD1793. The kit has no such device, and looking changes nothing. -->
<script lang="ts">
  import { hex } from '$lib/bench/hex';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { binary, commandIn } from './command-words';
  import Settings from './Settings.svelte';
  import { statusBits } from './status-words';

  const NUMBERS = [
    ['track', m.controller_track],
    ['sector', m.controller_sector],
    ['data', m.controller_data],
  ] as const;

  const { bench, hands } = useLab();
  const concealed = $derived(bench.situation.setup.concealed);
  const controller = $derived(concealed ? null : bench.situation.controller);
</script>

{#snippet request(name: string, high: boolean)}
  <span class="request" role="group" aria-label={name}>
    {name} <b class:high>{high ? 'H' : 'L'}</b>
  </span>
{/snippet}

{#snippet register(name: string, byte: number, remark = '')}
  <div class="register">
    {name} <b>{hex(byte, 2)}</b> <strong>{remark}</strong>
    <span class="binary">{binary(byte)}</span>
  </div>
{/snippet}

<section aria-label={m.controller_name()} {@attach hands.spot('controller')}>
  <header>
    <strong>FD1793</strong>
    {#if controller}
      {@render request('DRQ', controller.drq)}
      {@render request('INTRQ', controller.intrq)}
    {/if}
  </header>

  {#if controller}
    {@const { command, status } = controller}
    <div class="numbers">
      {#each NUMBERS as [key, name] (key)}
        {@const value = controller[key]}
        <span role="group" aria-label={name()} title={m.controller_decimal({ value })}>
          {name()} <b>{hex(value, 2)}</b>
        </span>
      {/each}
    </div>

    <div class="command" role="group" aria-label={m.controller_command()}>
      {@render register(m.controller_command(), command, commandIn(command).name)}
      <Settings word={command} />
    </div>

    <div role="group" aria-label={m.controller_status()}>
      {@render register(m.controller_status(), status)}
      <ul>
        {#each statusBits(controller) as { bit, set, meaning } (bit)}
          <li class:set><small>S{bit}</small> <span>{Number(set)}</span> {meaning}</li>
        {/each}
      </ul>
    </div>
  {:else}
    <p>{concealed ? m.controller_concealed() : m.controller_absent()}</p>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 3px;
    width: 280px;
    max-width: 100%;
    height: var(--dock-height);
    padding: 5px 8px;
    border: 1px solid var(--mat-rule);
    border-radius: var(--radius);
    background: var(--mat-deep);
    color: var(--mat-ink);
    font: 500 13px/14px var(--font-panel);
    white-space: nowrap;
  }

  header,
  .numbers,
  .register {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    line-height: 19px;
  }

  header {
    gap: 12px;

    strong {
      flex: 1;
      font-size: 15px;
      letter-spacing: 0.06em;
    }
  }

  strong {
    font-weight: 600;
  }

  b {
    padding: 0 3px;
    border-radius: 3px;
    background: var(--mat-raised);
    font: 600 13px var(--font-mono);
  }

  .request b {
    color: var(--level-low);

    &.high {
      background: var(--level-high);
      color: var(--mat-deep);
    }
  }

  .register {
    gap: 4px;
    margin-bottom: 2px;
    padding-top: 3px;
    border-top: 1px solid var(--mat-rule);
  }

  .binary {
    margin-left: auto;
    color: var(--mat-ink-soft);
    font: 11px var(--font-mono);
  }

  .command {
    flex: 1;
  }

  ul {
    display: grid;
    grid-auto-flow: column;
    grid-template: repeat(4, 16px) / 1fr 1fr;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    color: var(--mat-ink-soft);

    :is(small, span) {
      font: 11px var(--font-mono);
    }

    span {
      padding: 0 2px;
      border-radius: 2px;
    }

    &.set {
      color: var(--spotlight);

      span {
        background: var(--spotlight);
        color: var(--mat-deep);
        font-weight: 600;
      }
    }
  }

  p {
    margin: auto;
    color: var(--mat-ink-soft);
    white-space: normal;
  }
</style>
