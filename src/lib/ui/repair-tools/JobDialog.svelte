<!-- @component Offers what the iron can do at a point or a part. -->
<script lang="ts">
  import type { Action } from '$lib/bench/actions';
  import { partOf } from '$lib/bench/faults/fault';
  import { conductorOf } from '$lib/cards/fdc/schematic/nets';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import { isSupply } from '../schematic/live/traces';
  import Dialog from '../shell/Dialog.svelte';
  import { drawerFor } from './drawer';
  import { jobsAt } from './jobs';
  import { describeNewValue, describeRepair, valueText } from './texts';

  interface Props {
    place: string;
    onchoose: (action: Action, work: string) => void;
    onclose: () => void;
  }
  const { place, onchoose, onclose }: Props = $props();
  const { bench } = useLab();

  const { power, ics } = $derived(bench.situation.setup);
  const part = $derived(partOf(place));
  const spares = $derived(drawerFor(part));
  let content: HTMLElement;

  /** Closing the element, rather than dropping it, hands the focus back to the pin. */
  const close = (): void => content.closest('dialog')?.close();

  function choose(action: Action, work: string): void {
    onchoose(action, work);
    close();
  }
</script>

<Dialog title={m.iron_title({ place: place === part ? part : pointName(place) })} {onclose}>
  <p bind:this={content}>{power ? m.iron_power() : m.iron_power_is_off()}</p>
  <div class="jobs">
    {#each jobsAt(place, ics) as repair (repair.how)}
      {@const work = describeRepair(repair)}
      <button class="button" onclick={() => choose({ kind: 'repair', repair }, work)}>
        {work}
      </button>
    {/each}
  </div>
  {#if spares.length > 0}
    <fieldset>
      <legend>{m.iron_drawer()}</legend>
      {#each spares as value (value)}
        {@const work = describeNewValue(part, value)}
        <button
          class="button"
          aria-label={work}
          onclick={() => choose({ kind: 'value', part, value }, work)}
        >
          {valueText(part, value)}
        </button>
      {/each}
    </fieldset>
  {/if}
  {#if place === part}
    <p class="aside">{m.iron_tap_pin()}</p>
  {:else if isSupply(conductorOf(place))}
    <p class="aside">{m.iron_supply()}</p>
  {/if}
  {#snippet buttons()}
    <!-- A second press of Enter must not solder anything. -->
    <!-- svelte-ignore a11y_autofocus -->
    <button class="button" autofocus onclick={close}>{m.cancel()}</button>
  {/snippet}
</Dialog>

<style>
  p {
    margin: 0 0 0.8rem;
  }

  .jobs {
    display: grid;
    gap: 0.4rem;

    button {
      justify-content: start;
      min-height: 2.6rem;
      text-align: left;
    }
  }

  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(4.2rem, 1fr));
    gap: 0.3rem;
    margin: 0.9rem 0 0;
    padding: 0;
    border: 0;

    button {
      padding-inline: 0;
      font-size: 0.875rem;
    }
  }

  legend,
  .aside {
    padding: 0 0 0.3rem;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  .aside {
    margin: 0.8rem 0 0;
  }
</style>
