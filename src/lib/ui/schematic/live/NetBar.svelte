<!-- @component Names the net that was last pointed at, and leads to the other blocks that it runs in. -->
<script lang="ts">
  import type { DrawingName } from '$lib/cards/fdc/schematic';
  import { drawingsWithNet } from '$lib/cards/fdc/schematic/lookup';
  import { netOf, signalName } from '$lib/cards/fdc/schematic/nets';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { pointName } from '../../point-name';
  import { captionOf } from '../blocks';
  import Signal from '../datasheet/Signal.svelte';
  import { isSupply } from './traces';

  interface Props {
    point: string | undefined;
    block: DrawingName;
    onfollow: (block: DrawingName, point: string) => void;
  }
  const { point, block, onfollow }: Props = $props();
  const { hands } = useLab();

  const net = $derived(point ? netOf(point) : null);
  const others = $derived(
    net && !isSupply(net) ? drawingsWithNet(net).filter((other) => other !== block) : [],
  );
</script>

<div class="bar" role="group" aria-label={m.schematic_net()}>
  {#if !point}
    {hands.takesParts ? m.schematic_hint_part() : m.schematic_hint()}
  {:else if !net}
    {m.schematic_loose({ point: pointName(point) })}
  {:else}
    <strong><Signal name={signalName(net)} /></strong>
    {others.length > 0 ? m.schematic_also_in() : m.schematic_net_at({ point: pointName(point) })}
    {#each others as other (other)}
      <button onclick={() => onfollow(other, point)}>{captionOf(other).title}</button>
    {/each}
  {/if}
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 0.35em;
    min-width: 0;
    min-height: 26px;
    overflow-x: auto;
    color: var(--ink-soft);
    font: 500 0.8125rem/1.2 var(--font-panel);
    white-space: nowrap;
    scrollbar-width: thin;
  }

  strong {
    color: var(--ink);
    font-weight: 600;
  }

  button {
    min-height: 24px;
    padding: 0 0.45em;
    border: 1px solid var(--rule);
    border-radius: 5px;
    outline-offset: -2px;
    background: var(--card);
    color: var(--accent);
    font-weight: 600;

    &:hover {
      border-color: var(--accent);
    }
  }
</style>
