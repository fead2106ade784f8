<!-- @component One drawing of the circuit diagram. -->
<script lang="ts">
  import type { Drawing } from '$lib/cards/fdc/schematic/drawing';
  import { signalName } from '$lib/cards/fdc/schematic/nets';
  import { useLab } from '../lab';
  import { REMARKS } from './blocks';
  import Sheet from './Sheet.svelte';
  import IcSymbol from './symbols/IcSymbol.svelte';
  import Lettering from './symbols/Lettering.svelte';
  import PlugSymbol from './symbols/PlugSymbol.svelte';
  import TerminalSymbol from './symbols/TerminalSymbol.svelte';
  import TwoPoleSymbol from './symbols/TwoPoleSymbol.svelte';

  const { drawing, label }: { drawing: Drawing; label: string } = $props();
  const { bench } = useLab();
  const setup = $derived(bench.frame?.situation.setup);
  const nets = $derived(new Set(drawing.wires.map(({ net }) => net)));

  /** A net is one path, so that a stretch which several of its wires share is no darker. */
  function pathOf(net: string | null): string {
    return drawing.wires
      .filter((wire) => wire.net === net)
      .map(({ path }) => `M${path.join(' ')}`)
      .join('');
  }
</script>

<Sheet height={drawing.height} {label} role="group">
  {#key drawing}
    {#if drawing.outline}
      {@const { corner, width, height } = drawing.outline}
      <rect class="outline" x={corner[0]} y={corner[1]} {width} {height} rx="4" />
    {/if}
    {#each nets as net (net)}
      <path data-net={net} d={pathOf(net)} />
    {/each}
    {#each drawing.junctions as { net, at } (at)}
      <circle class="junction" data-net={net} cx={at[0]} cy={at[1]} r="2.3" />
    {/each}
    {#each drawing.symbols as symbol (symbol)}
      {#if symbol.kind === 'ic'}
        <IcSymbol {symbol} missing={setup?.ics.includes(symbol.part) === false} />
      {:else if symbol.kind === 'plug'}
        <PlugSymbol {symbol} />
      {:else}
        {@const closed = setup?.closed.some((link) => link === symbol.part) ?? false}
        <TwoPoleSymbol {symbol} closed={symbol.inDrive?.closed ?? closed} />
      {/if}
    {/each}
    {#each drawing.terminals as terminal (terminal)}
      <TerminalSymbol {terminal} />
    {/each}
    {#each drawing.labels as { net, at } (net)}
      <Lettering text={signalName(net)} at={[at[0], at[1] - 7]} anchor="middle" kind="name" />
    {/each}
    {#each drawing.notes as { remark, at, anchor } (remark)}
      <Lettering text={REMARKS[remark]()} {at} {anchor} kind="aside" />
    {/each}
  {/key}
</Sheet>

<style>
  path {
    stroke-linecap: square;
  }

  .junction {
    fill: currentColor;
    stroke: none;
  }

  .outline {
    fill: var(--paper);
    stroke: var(--ink-soft);
    stroke-width: 0.8;
    stroke-dasharray: 5 3;
  }
</style>
